namespace Practical;

public static class Solution
{
    // The last column of an alignment: two letters, a dash in B's row, or a dash in A's row.
    private const int Pair = 0;
    private const int Up = 1;
    private const int Left = 2;

    public static (double score, string alignedA, string alignedB) AlignGlobal(string a, string b, double[] scores, double open, double extend, double[] costs)
    {
        var table = new (double Score, int I, int J, int Kind)[a.Length + 1, b.Length + 1, 3];
        var isAffine = costs.Length == 0;
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
                Fill(i, j);
        }

        var last = new[] { Pair, Up, Left }.MaxBy(kind => table[a.Length, b.Length, kind].Score);
        var end = (I: a.Length, J: b.Length, Kind: last);
        var (rowA, rowB, at) = ("", "", end);
        while (table[at.I, at.J, at.Kind] is { Kind: >= 0 } from)
        {
            rowA = (at.Kind == Left ? new string('-', at.J - from.J) : a[from.I..at.I]) + rowA;
            rowB = (at.Kind == Up ? new string('-', at.I - from.I) : b[from.J..at.J]) + rowB;
            at = (from.I, from.J, from.Kind);
        }

        return (table[end.I, end.J, end.Kind].Score, rowA, rowB);

        void Fill(int i, int j)
        {
            for (var kind = 0; kind < 3; kind++)
                table[i, j, kind] = (double.NegativeInfinity, 0, 0, -1);
            if (i == 0 && j == 0)
                table[i, j, Pair].Score = 0;

            for (var kind = 0; kind < 3 && i > 0 && j > 0; kind++)
                Try(Pair, i - 1, j - 1, kind, scores[(a[i - 1] - 'A') * 26 + (b[j - 1] - 'A')]);

            for (var q = 1; q <= (isAffine ? 1 : costs.Length); q++)
            {
                var cost = isAffine ? open + extend : costs[q - 1];
                Try(Up, i - q, j, Pair, -cost);
                Try(Up, i - q, j, Left, -cost);
                Try(Left, i, j - q, Pair, -cost);
                Try(Left, i, j - q, Up, -cost);
            }

            if (isAffine)
            {
                Try(Up, i - 1, j, Up, -extend);
                Try(Left, i, j - 1, Left, -extend);
            }

            void Try(int kind, int fromI, int fromJ, int fromKind, double gain)
            {
                if (fromI < 0 || fromJ < 0)
                    return;

                var score = table[fromI, fromJ, fromKind].Score + gain;
                if (score > table[i, j, kind].Score)
                    table[i, j, kind] = (score, fromI, fromJ, fromKind);
            }
        }
    }
}
