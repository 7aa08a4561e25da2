using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Pairwise;

/// <summary>The best alignment of two sequences.</summary>
public static class PairAligner
{
    /// <summary>Aligns the whole sequences. Gaps at the ends cost as much as others.</summary>
    public static PairAlignment Global(string a, string b, Substitutions substitutions, GapCost gaps) =>
        new AnyGapTable(a, b, substitutions, gaps, local: false).Best();

    /// <summary>Aligns the best pair of substrings, which are empty if nothing scores above 0.</summary>
    public static PairAlignment Local(string a, string b, Substitutions substitutions, GapCost gaps) =>
        new AnyGapTable(a, b, substitutions, gaps, local: true).Best();
}
