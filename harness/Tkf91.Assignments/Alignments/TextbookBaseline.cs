using System.Text;

namespace Tkf91.Assignments.Alignments;

/// <summary>
/// What a careful student writes first, and the unit of every speed-up: the sheet's three full matrices of
/// logarithms, with the constants worked out before the loop. Making it faster would change every speed mark.
/// </summary>
internal static class TextbookBaseline
{
    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(
        string a,
        string b,
        double lambda,
        double mu,
        double t,
        double[] pi
    )
    {
        var decay = Math.Exp((lambda - mu) * t);
        var beta = (1 - decay) / (mu - lambda * decay);
        var unchanged = Math.Exp(-t / (1 - pi.Sum(frequency => frequency * frequency)));
        var p1 = Math.Exp(-mu * t) * (1 - lambda * beta);
        var p1Bar = (1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambda * beta);

        var deletion = Array.ConvertAll(pi, frequency => Math.Log(lambda * beta * frequency));
        var insertion = Array.ConvertAll(pi, frequency => Math.Log(frequency * lambda * beta));
        var pair = new double[4, 4];
        for (var x = 0; x < 4; x++)
        {
            for (var y = 0; y < 4; y++)
            {
                var becomes = (x == y ? unchanged : 0) + pi[y] * (1 - unchanged);
                pair[x, y] = Math.Log(lambda / mu * pi[x] * Math.Max(becomes * p1, pi[y] * p1Bar));
            }
        }

        int[] codesA = [0, .. a.Select(letter => "ACGT".IndexOf(letter))];
        int[] codesB = [0, .. b.Select(letter => "ACGT".IndexOf(letter))];
        var n = a.Length;
        var m = b.Length;
        var m0 = new double[n + 1, m + 1];
        var m1 = new double[n + 1, m + 1];
        var m2 = new double[n + 1, m + 1];
        var start = Math.Log((1 - lambda / mu) * (1 - lambda * beta));
        const double Impossible = double.NegativeInfinity;

        m0[0, 0] = Impossible;
        m1[0, 0] = start;
        m2[0, 0] = Impossible;
        for (var j = 1; j <= m; j++)
        {
            m0[0, j] = Impossible;
            m1[0, j] = Impossible;
            m2[0, j] = (j == 1 ? start : m2[0, j - 1]) + insertion[codesB[j]];
        }

        for (var i = 1; i <= n; i++)
        {
            m0[i, 0] = (i == 1 ? start : m0[i - 1, 0] + Math.Log(lambda * beta)) + deletion[codesA[i]];
            m1[i, 0] = Impossible;
            m2[i, 0] = Impossible;
            for (var j = 1; j <= m; j++)
            {
                m0[i, j] = deletion[codesA[i]] + Math.Max(m0[i - 1, j], Math.Max(m1[i - 1, j], m2[i - 1, j]));
                m1[i, j] =
                    pair[codesA[i], codesB[j]]
                    + Math.Max(m0[i - 1, j - 1], Math.Max(m1[i - 1, j - 1], m2[i - 1, j - 1]));
                m2[i, j] = insertion[codesB[j]] + Math.Max(m1[i, j - 1], m2[i, j - 1]);
            }
        }

        var rowA = new StringBuilder();
        var rowB = new StringBuilder();
        for (var (i, j, inserted) = (n, m, false); i > 0 || j > 0; )
        {
            var deleted = !inserted && m0[i, j] >= Math.Max(m1[i, j], m2[i, j]);
            inserted = !deleted && m2[i, j] > m1[i, j];
            rowA.Append(inserted ? '-' : a[--i]);
            rowB.Append(deleted ? '-' : b[--j]);
        }

        return (Math.Max(m0[n, m], Math.Max(m1[n, m], m2[n, m])), Reversed(rowA), Reversed(rowB));
    }

    private static string Reversed(StringBuilder row)
    {
        var columns = row.ToString().ToCharArray();
        Array.Reverse(columns);
        return new(columns);
    }
}
