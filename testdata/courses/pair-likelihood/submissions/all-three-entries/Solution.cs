namespace Wavefront;

/// <summary>Sums by anti-diagonals. Every cell has its own exponent, so nothing leaves a double's range.</summary>
public static unsafe class Solution
{
    // A vector may run this far past the end of a diagonal.
    private const int Padding = 4;

    public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi) =>
        Sum(a, b, lambda, mu, t, pi, &Diagonal.FillScalar);

    public static double PairLikelihoodSse3(string a, string b, double lambda, double mu, double t, double[] pi) =>
        Sum(a, b, lambda, mu, t, pi, &Diagonal.FillSse3);

    public static double PairLikelihoodAvx(string a, string b, double lambda, double mu, double t, double[] pi) =>
        Sum(a, b, lambda, mu, t, pi, &Diagonal.FillAvx);

    private static double Sum(
        string a, string b, double lambda, double mu, double t, double[] pi, delegate*<in Diagonal, int, void> fill)
    {
        var odds = new Odds(lambda, mu, t, pi);
        if (t == 0)
            return a == b ? Math.Log(odds.Start) + LogProduct(a, lambda / mu, pi) : double.NegativeInfinity;

        double logGaps = LogProduct(a + b, odds.Birth, pi);
        return Math.Log(odds.Start) + logGaps + LogTotal(a, b, odds, fill);
    }

    private static double LogProduct(string letters, double factor, double[] pi) =>
        Enumerable.Range(0, 4).Sum(x => letters.AsSpan().Count("ACGT"[x]) * Math.Log(factor * pi[x]));

    private static double LogTotal(string a, string b, Odds odds, delegate*<in Diagonal, int, void> fill)
    {
        int n = a.Length;
        int m = b.Length;
        int size = n + 1 + Padding;
        var lettersA = new double[size];
        var match = new double[size];
        for (int i = 1; i <= n; i++)
        {
            lettersA[i] = a[i - 1];
            match[i] = odds.Match["ACGT".IndexOf(a[i - 1])];
        }

        var reversedB = new double[m + Padding];
        for (int j = 1; j <= m; j++)
            reversedB[m - j] = b[j - 1];

        // Three diagonals in turn, each indexed by the row. The borders have T = 1 and F = 0.
        var totals = new double[3 * size];
        var exponents = new double[3 * size];
        var alive = new double[size];
        Array.Fill(totals, 1);
        fixed (double* pa = lettersA, pb = reversedB, pm = match, pt = totals, pe = exponents, pf = alive)
        {
            for (int d = 2; d <= n + m; d++)
            {
                int first = Math.Max(1, d - m);
                int last = Math.Min(n, d - 1);
                int current = d % 3 * size;
                int side = (d - 1) % 3 * size + first;
                int corner = (d - 2) % 3 * size + first - 1;
                var diagonal = new Diagonal
                {
                    A = pa + first,
                    B = pb + m - d + first,
                    Match = pm + first,
                    Mismatch = odds.Mismatch,
                    Alive = pf + first,
                    Total = pt + current + first,
                    Exponent = pe + current + first,
                    SideTotal = pt + side,
                    SideExponent = pe + side,
                    CornerTotal = pt + corner,
                    CornerExponent = pe + corner,
                };
                fill(diagonal, last - first + 1);

                // The last vector may have run over the border.
                if (d <= n)
                {
                    totals[current + d] = 1;
                    exponents[current + d] = 0;
                    alive[d] = 0;
                }
            }
        }

        int end = (n + m) % 3 * size + n;
        return Math.Log(totals[end]) + exponents[end] * Diagonal.StepBits * Math.Log(2);
    }
}
