namespace Practical;

/// <summary>The three matrices of the task sheet, in log space.</summary>
public static class Aligner
{
    private const double Never = double.NegativeInfinity;

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(
        string a, string b, double lambda, double mu, double t, double[] pi)
    {
        var model = new Model(lambda, mu, t, pi);
        int n = a.Length, m = b.Length;
        var x = Encode(a);
        var y = Encode(b);
        var m0 = new double[n + 1, m + 1];
        var m1 = new double[n + 1, m + 1];
        var m2 = new double[n + 1, m + 1];

        m0[0, 0] = m2[0, 0] = Never;
        m1[0, 0] = model.LogGamma(0) + model.LogZeta(1);

        double deleted = 0;
        for (int i = 1; i <= n; i++)
        {
            deleted += Math.Log(pi[x[i]] * model.P0Bar);
            m0[i, 0] = model.LogGamma(i) + model.LogZeta(i) + deleted;
            m1[i, 0] = m2[i, 0] = Never;
        }

        double inserted = 0;
        for (int j = 1; j <= m; j++)
        {
            inserted += Math.Log(pi[y[j]]);
            m2[0, j] = model.LogGamma(0) + model.LogZeta(j + 1) + inserted;
            m0[0, j] = m1[0, j] = Never;
        }

        for (int i = 1; i <= n; i++)
        {
            for (int j = 1; j <= m; j++)
            {
                m0[i, j] = model.Delete[x[i]] + Max(m0[i - 1, j], m1[i - 1, j], m2[i - 1, j]);
                m1[i, j] = model.Pair[x[i], y[j]] + Max(m0[i - 1, j - 1], m1[i - 1, j - 1], m2[i - 1, j - 1]);
                m2[i, j] = model.Insert[y[j]] + Max(Never, m1[i, j - 1], m2[i, j - 1]);
            }
        }

        double score = Max(m0[n, m], m1[n, m], m2[n, m]);
        var (rowA, rowB) = Backtrack(a, b, m0, m1, m2);
        return (score, rowA, rowB);
    }

    private static (string, string) Backtrack(string a, string b, double[,] m0, double[,] m1, double[,] m2)
    {
        var rowA = new Stack<char>();
        var rowB = new Stack<char>();
        int i = a.Length, j = b.Length, matrix = -1;
        while (i > 0 || j > 0)
        {
            // M2 is never reached from M0.
            double top = matrix == 2 ? Never : m0[i, j];
            double best = Max(top, m1[i, j], m2[i, j]);
            matrix = j == 0 ? 0 : i == 0 ? 2 : top == best ? 0 : m1[i, j] == best ? 1 : 2;
            rowA.Push(matrix == 2 ? '-' : a[--i]);
            rowB.Push(matrix == 0 ? '-' : b[--j]);
        }

        return (new string(rowA.ToArray()), new string(rowB.ToArray()));
    }

    // Position 0 is unused, so that x[i] is the sheet's a_i.
    private static int[] Encode(string sequence) => [0, .. sequence.Select(letter => "ACGT".IndexOf(letter))];

    private static double Max(double p, double q, double r) => Math.Max(p, Math.Max(q, r));
}
