using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Pairwise;

/// <summary>What is to be aligned, and how. In every table, A runs down and B across.</summary>
internal sealed record PairProblem(string A, string B, Substitutions Substitutions, GapCost Gaps, bool IsLocal)
{
    /// <summary>The score of two rows of equal length, without a column of two dashes.</summary>
    public double Score(string rowA, string rowB)
    {
        var score = 0.0;
        for (var column = 0; column < rowA.Length; )
        {
            var gap = Math.Max(Dashes(rowA, column), Dashes(rowB, column));
            score += gap > 0 ? -Gaps.Of(gap) : Substitutions[rowA[column], rowB[column]];
            column += Math.Max(gap, 1);
        }

        return score;
    }

    private static int Dashes(string row, int start)
    {
        var end = start;
        while (end < row.Length && row[end] == '-')
            end++;

        return end - start;
    }
}
