using Tkf91.Classics.Edits;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>
/// Walks along every path that can stay within a limit on its <see cref="PathScores.WithDiagonals"/> score, and raises
/// the limit until one arrives. That tells whether a search has found the optimum, and may take exponential time.
/// </summary>
internal sealed class ExhaustivePaths(string a, string b, int diagonalCost)
{
    private const int MostVisits = 20_000_000;

    // Entry (i, j) is the edit distance of the last i letters of a and the last j of b.
    private readonly int[,] editsLeft = PlainEdits.Table(string.Concat(a.Reverse()), string.Concat(b.Reverse()));
    private readonly int[] pairsOnDiagonal = new int[a.Length + b.Length + 1];
    private readonly char[] steps = new char[a.Length + b.Length];
    private int visits;

    /// <summary>Null if there are too many paths to try.</summary>
    public AlignmentPath? Best()
    {
        for (var limit = editsLeft[a.Length, b.Length]; visits < MostVisits; limit++)
        {
            if (Walk(0, 0, taken: 0, limit) is { } found)
                return new(0, 0, found);
        }

        return null;
    }

    private string? Walk(int i, int j, int taken, int allowance)
    {
        visits++;
        if (allowance < editsLeft[a.Length - i, b.Length - j] || visits >= MostVisits)
            return null;

        if (i == a.Length || j == b.Length)
        {
            var forced = new string(AlignmentPath.Right, a.Length - i) + new string(AlignmentPath.Down, b.Length - j);
            return new string(steps, 0, taken) + forced;
        }

        var diagonal = b.Length + i - j;
        var pairCost = (a[i] == b[j] ? 0 : 1) + (pairsOnDiagonal[diagonal] == 0 ? diagonalCost : 0);
        pairsOnDiagonal[diagonal]++;
        var paired = Take(AlignmentPath.Diagonal, i + 1, j + 1, pairCost);
        pairsOnDiagonal[diagonal]--;
        return paired ?? Take(AlignmentPath.Right, i + 1, j, cost: 1) ?? Take(AlignmentPath.Down, i, j + 1, cost: 1);

        string? Take(char step, int nextI, int nextJ, int cost)
        {
            steps[taken] = step;
            return Walk(nextI, nextJ, taken + 1, allowance - cost);
        }
    }
}
