// The task sheet as it is written: three matrices, in logarithms.
public static class ThreeMatrices
{
    private const double Never = double.NegativeInfinity;

    public static (double, string, string) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        double ratio = lambda / mu; // rule: ratio
        double decay = Math.Exp((lambda - mu) * t); // rule: beta
        double beta = (1 - decay) / (mu - lambda * decay); // rule: beta
        double birth = lambda * beta; // rule: beta
        double squares = pi[0] * pi[0] + pi[1] * pi[1] + pi[2] * pi[2] + pi[3] * pi[3]; // rule: delta
        double delta = 1 / (1 - squares); // rule: delta
        double stays = Math.Exp(-delta * t); // rule: transition
        double p1 = Math.Exp(-mu * t) * (1 - birth); // rule: survival
        double p1Bar = (1 - Math.Exp(-mu * t) - mu * beta) * (1 - birth); // rule: replacement
        double p0Bar = mu * beta; // rule: extinction
        double start = Math.Log(1 - ratio) + Math.Log(1 - birth); // rule: start

        var delete = new double[4];
        var insert = new double[4];
        var pair = new double[4, 4];
        for (int u = 0; u < 4; u++)
        {
            delete[u] = Math.Log(ratio * pi[u] * p0Bar); // rule: deletion
            insert[u] = Math.Log(pi[u] * birth); // rule: insertion
            for (int v = 0; v < 4; v++)
            {
                double change = (u == v ? stays : 0) + pi[v] * (1 - stays); // rule: transition
                pair[u, v] = Math.Log(ratio * pi[u] * Math.Max(change * p1, pi[v] * p1Bar)); // rule: pair
            }
        }

        int n = a.Length, m = b.Length;
        int[] x = [0, .. a.Select(letter => "ACGT".IndexOf(letter))];
        int[] y = [0, .. b.Select(letter => "ACGT".IndexOf(letter))];
        var m0 = new double[n + 1, m + 1];
        var m1 = new double[n + 1, m + 1];
        var m2 = new double[n + 1, m + 1];
        m0[0, 0] = m2[0, 0] = Never; // rule: start
        m1[0, 0] = start; // rule: start

        double deleted = 0; // rule: left-border
        for (int i = 1; i <= n; i++) // rule: start left-border
        {
            deleted += Math.Log(pi[x[i]] * p0Bar); // rule: left-border
            m0[i, 0] = start + i * Math.Log(ratio) + (i - 1) * Math.Log(birth) + deleted; // rule: left-border
            m1[i, 0] = m2[i, 0] = Never; // rule: left-border
        }

        double inserted = 0; // rule: top-border
        for (int j = 1; j <= m; j++) // rule: start top-border
        {
            inserted += Math.Log(pi[y[j]]); // rule: top-border
            m2[0, j] = start + j * Math.Log(birth) + inserted; // rule: top-border
            m0[0, j] = m1[0, j] = Never; // rule: top-border
        }

        for (int i = 1; i <= n; i++) // rule: start top-border left-border deletion pair insertion
        {
            for (int j = 1; j <= m; j++) // rule: left-border deletion pair insertion
            {
                m0[i, j] = delete[x[i]] + Math.Max(m0[i - 1, j], Math.Max(m1[i - 1, j], m2[i - 1, j])); // rule: deletion
                double corner = Math.Max(m0[i - 1, j - 1], Math.Max(m1[i - 1, j - 1], m2[i - 1, j - 1])); // rule: pair
                m1[i, j] = pair[x[i], y[j]] + corner; // rule: pair
                m2[i, j] = insert[y[j]] + Math.Max(m1[i, j - 1], m2[i, j - 1]); // rule: insertion
            }
        }

        double score = Math.Max(m0[n, m], Math.Max(m1[n, m], m2[n, m])); // rule: result

        var upper = new char[n + m];
        var lower = new char[n + m];
        int column = n + m; // rule: traceback
        for (int i = n, j = m, matrix = 1; i > 0 || j > 0; ) // rule: traceback
        {
            double top = matrix == 2 ? Never : m0[i, j]; // rule: traceback
            double best = Math.Max(top, Math.Max(m1[i, j], m2[i, j])); // rule: traceback
            matrix = j == 0 ? 0 : i == 0 ? 2 : top == best ? 0 : m1[i, j] == best ? 1 : 2; // rule: traceback
            column--;
            upper[column] = matrix == 2 ? '-' : a[--i]; // rule: traceback
            lower[column] = matrix == 0 ? '-' : b[--j]; // rule: traceback
        }

        return (score, new string(upper[column..]), new string(lower[column..]));
    }
}
