using Tkf91.Classics.Edits;
using Tkf91.Classics.Genomes;
using Tkf91.Classics.Mums;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Genomes;

/// <summary>Checks that each gap is closed as the method would, however it breaks ties, or at least as well.</summary>
internal sealed class GapJudge(int shortGap)
{
    private static readonly Verdict Short = new("short-gap", "A short gap is not closed with the fewest edits", 50);
    private static readonly Verdict Long = new("long-gap", "A long gap is not aligned on its own matches", 55);

    /// <summary>Null if there is none.</summary>
    /// <param name="minLength">That with which the chain was found.</param>
    public Judgement? FlawBetween(IEnumerable<Mum> chain, AlignedPiece rows, int minLength) =>
        rows.GapsOf(chain).Select(gap => FlawIn(gap, minLength / 2)).FirstOrDefault(flaw => flaw is not null);

    private Judgement? FlawIn(AlignedPiece gap, int minLength)
    {
        if (Math.Min(gap.A.Length, gap.B.Length) <= shortGap)
        {
            var fewest = EditDistance.Of(gap.A, gap.B);
            return gap.Edits == fewest
                ? null
                : new(Short, $"The gap of {gap.Place} is aligned with {gap.Edits} edits, and {fewest} are enough.");
        }

        if (minLength == 0)
            return null;

        var ours = GenomeAligner.Align(gap.A, gap.B, minLength, shortGap);
        if (gap.Edits <= AlignedPiece.EditsOf(ours.AlignedA, ours.AlignedB))
            return null;

        // The matches in one alignment always form a chain. So if it was built on a best one, these are just that.
        Mum[] chain = [.. ours.Matches.Where(gap.Contains)];
        var total = chain.Sum(match => match.Length);
        var best = ours.Chain.Sum(match => match.Length);
        if (total == best)
            return FlawBetween(chain, gap, minLength);

        return new(
            Long,
            $"Taken by itself with a minimum length of {minLength}, the gap of {gap.Place} has a chain of {best} "
                + $"letters. The matches that the rows contain there have {total}."
        );
    }
}
