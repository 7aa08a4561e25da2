namespace Wavefront;

/// <summary>Fills one matrix by anti-diagonals, keeping three of them and two bits a cell for the traceback.</summary>
public static unsafe class Solution
{
    // A vector may run this far past the end of a diagonal.
    private const int Padding = 6;

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi) =>
        Align(a, b, new Gains(lambda, mu, t, pi), &Diagonal.FillScalar);

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91Sse3(string a, string b, double lambda, double mu, double t, double[] pi) =>
        Align(a, b, new Gains(lambda, mu, t, pi), &Diagonal.FillSse3);

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91Avx(string a, string b, double lambda, double mu, double t, double[] pi) =>
        Align(a, b, new Gains(lambda, mu, t, pi), &Diagonal.FillAvx);

    private static (double, string, string) Align(string a, string b, Gains gains, delegate*<in Diagonal, int, void> fill)
    {
        int n = a.Length, m = b.Length, size = n + Padding;
        double[] lettersA = new double[size], match = new double[size], reversedB = new double[m + Padding];
        var score = gains.Start;
        for (var i = 1; i <= n; i++)
        {
            (lettersA[i], match[i]) = (a[i - 1], gains.Match[Gains.Index(a[i - 1])]);
            score += gains.Letter[Gains.Index(a[i - 1])];
        }

        for (var j = 1; j <= m; j++)
        {
            reversedB[m - j] = b[j - 1];
            score += gains.Letter[Gains.Index(b[j - 1])];
        }

        var starts = new int[n + m + 2];
        var choices = GC.AllocateUninitializedArray<byte>(n * m / 4 + n + m + 1);
        fixed (double* cells = new double[3 * size], pa = lettersA, pb = reversedB, pm = match)
        fixed (byte* pc = choices)
        {
            // Diagonal d holds cell (i, d - i) at index i.
            for (var d = 1; d <= n + m; d++)
            {
                int first = Math.Max(1, d - m), length = Math.Min(n, d - 1) - first + 1;
                var current = cells + d % 3 * size;
                var diagonal = new Diagonal
                {
                    Current = current + first,
                    Top = cells + (d + 2) % 3 * size + first - 1,
                    Corner = cells + (d + 1) % 3 * size + first - 1,
                    A = pa + first,
                    B = pb + m - d + first,
                    Match = pm + first,
                    Mismatch = gains.Mismatch,
                    Choices = pc + starts[d],
                };
                fill(diagonal, length);
                starts[d + 1] = starts[d] + (length + 3) / 4;
                if (d <= n)
                    current[d] = (d - 1) * gains.LeadingDeletion;
            }

            score += cells[(n + m) % 3 * size + n];
        }

        var (rowA, rowB) = Trace(a, b, choices, starts);
        return (score, rowA, rowB);
    }

    private static (string, string) Trace(string a, string b, byte[] choices, int[] starts)
    {
        int i = a.Length, j = b.Length, column = i + j;
        char[] rowA = new char[column], rowB = new char[column];
        while (i > 0 || j > 0)
        {
            var k = i - Math.Max(1, i + j - b.Length);
            var bits = j == 0 ? 1 : i == 0 ? 0 : choices[starts[i + j] + k / 4] >> (k % 4);
            var top = (bits & 1) != 0;
            var left = !top && (bits & 16) == 0;
            column--;
            rowA[column] = left ? '-' : a[--i];
            rowB[column] = top ? '-' : b[--j];
        }

        return (new string(rowA.AsSpan(column)), new string(rowB.AsSpan(column)));
    }
}
