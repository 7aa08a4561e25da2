using Tkf91.Classics.Pairwise.Affine;
using Tkf91.Classics.Pairwise.General;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Pairwise;

/// <summary>
/// The best alignment of two sequences. A run of dashes in one row is always charged as one gap, and a gap may follow
/// one in the other row. Which of several best alignments is returned does not depend on the processor's vectors.
/// </summary>
public static class PairAligner
{
    /// <summary>Aligns the whole sequences. Gaps at the ends cost as much as others.</summary>
    /// <exception cref="ClassicsInputException">
    /// A letter is a dash or has no score, a list of costs is too short, or the sequences are too long for the kind of
    /// gap: about 300,000 letters each for affine costs, 5,000 for convex ones and 2,500 for any others.
    /// </exception>
    public static PairAlignment Global(string a, string b, Substitutions substitutions, GapCost gaps) =>
        Best(new(a, b, substitutions, gaps, IsLocal: false));

    /// <summary>Aligns the best pair of substrings, which are empty if nothing scores above 0.</summary>
    /// <inheritdoc cref="Global" path="/exception"/>
    public static PairAlignment Local(string a, string b, Substitutions substitutions, GapCost gaps) =>
        Best(new(a, b, substitutions, gaps, IsLocal: true));

    internal static PairAlignment Best(PairProblem problem)
    {
        PairLimits.Check(problem);
        if (problem.Gaps.Shape == GapShape.Affine)
            return new TiledAligner(problem).Best();

        return new GapTable(problem, problem.Gaps.IsConvex ? GapLine.Convex : GapLine.Any).Best();
    }
}
