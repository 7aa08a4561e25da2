using System.Text;

/// <summary>Keeps one row of scores and a byte for each cell's move, as Needleman and Wunsch is usually taught.</summary>
public static class RowByRow
{
    private enum Move : byte { Left, Up, Both }

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        var q = lambda * (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        var e = Math.Exp(-t / (1 - pi.Zip(pi, (u, v) => u * v).Sum()));
        var gap = new double[128];
        var pair = new double[128, 128];
        foreach (var (from, f) in "ACGT".Zip(pi))
        {
            gap[from] = Math.Log(q) + Math.Log(f);
            foreach (var (to, g) in "ACGT".Zip(pi))
                pair[from, to] = Math.Log(lambda / mu) + Math.Log(f) - mu * t + Math.Log(1 - q) + Math.Log(g * (1 - e) + (from == to ? e : 0));
        }

        var moves = new Move[a.Length + 1, b.Length + 1];
        var row = new double[b.Length + 1];
        row[0] = Math.Log(1 - lambda / mu) + Math.Log(1 - q);
        for (var j = 1; j <= b.Length; j++)
            row[j] = row[j - 1] + gap[b[j - 1]];

        for (var i = 1; i <= a.Length; i++)
        {
            var corner = row[0];
            row[0] += gap[a[i - 1]] + (i > 1 ? Math.Log(q) : 0);
            moves[i, 0] = Move.Up;
            for (var j = 1; j <= b.Length; j++)
            {
                double up = row[j] + gap[a[i - 1]], both = corner + pair[a[i - 1], b[j - 1]], left = row[j - 1] + gap[b[j - 1]];
                corner = row[j];
                (row[j], moves[i, j]) = both >= up && both >= left ? (both, Move.Both) : up >= left ? (up, Move.Up) : (left, Move.Left);
            }
        }

        StringBuilder upper = new(), lower = new();
        for (int i = a.Length, j = b.Length; i > 0 || j > 0;)
        {
            var move = moves[i, j];
            upper.Append(move == Move.Left ? '-' : a[--i]);
            lower.Append(move == Move.Up ? '-' : b[--j]);
        }

        return (row[b.Length], string.Concat(upper.ToString().Reverse()), string.Concat(lower.ToString().Reverse()));
    }
}
