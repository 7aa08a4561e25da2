// The recurrences for arbitrary and for affine gaps, as the slides have them.
public static class Lecture
{
    private const double Undefined = double.NegativeInfinity;

    public static (double score, string alignedA, string alignedB) AlignLocal(string a, string b, double[] scores, double open, double extend, double[] costs)
    {
        var (n, m) = (a.Length, b.Length);
        var v = new double[n + 1, m + 1];
        var xl = new double[n + 1, m + 1];
        var xr = new double[n + 1, m + 1];
        for (var i = 1; i <= n; i++)
            (v[i, 0], xl[i, 0], xr[i, 0]) = (-Omega(i), -Omega(i), Undefined);
        for (var j = 1; j <= m; j++)
            (v[0, j], xl[0, j], xr[0, j]) = (-Omega(j), Undefined, -Omega(j));

        for (var i = 1; i <= n; i++)
        {
            for (var j = 1; j <= m; j++)
            {
                if (costs.Length == 0)
                {
                    xl[i, j] = Math.Max(xl[i, j - 1], v[i, j - 1] - open) - extend;
                    xr[i, j] = Math.Max(xr[i - 1, j], v[i - 1, j] - open) - extend;
                }
                else
                {
                    xl[i, j] = Enumerable.Range(0, j).Max(k => v[i, k] - Omega(j - k));
                    xr[i, j] = Enumerable.Range(0, i).Max(l => v[l, j] - Omega(i - l));
                }

                v[i, j] = Math.Max(Xs(i, j), Math.Max(xl[i, j], xr[i, j]));
            }
        }

        var (rowA, rowB) = Rows(n, m);
        return (v[n, m], rowA, rowB);

        double Omega(int q) => costs.Length == 0 ? open + q * extend : costs[q - 1];

        double Xs(int i, int j) => v[i - 1, j - 1] + scores[(a[i - 1] - 'A') * 26 + b[j - 1] - 'A'];

        (string, string) Rows(int i, int j)
        {
            if (i == 0 || j == 0)
                return (a[..i] + new string('-', j), new string('-', i) + b[..j]);
            if (v[i, j] == Xs(i, j))
                return Joined(Rows(i - 1, j - 1), a[(i - 1)..i], b[(j - 1)..j]);

            if (v[i, j] == xl[i, j])
            {
                var k = Enumerable.Range(0, j).MaxBy(start => v[i, start] - Omega(j - start));
                return Joined(Rows(i, k), new string('-', j - k), b[k..j]);
            }

            var l = Enumerable.Range(0, i).MaxBy(start => v[start, j] - Omega(i - start));
            return Joined(Rows(l, j), a[l..i], new string('-', i - l));
        }
    }

    private static (string, string) Joined((string A, string B) rows, string a, string b) => (rows.A + a, rows.B + b);
}
