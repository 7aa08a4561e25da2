// Each letter's gap factor is taken out of the matrix, so that gaps are free and a pair has one of five gains.
public static class FreeGaps
{
    public static (double, string, string) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        double shrink = Math.Exp(-(mu - lambda) * t); // rule: beta
        double q = lambda * (1 - shrink) / (mu - lambda * shrink); // rule: beta
        double rate = 1 / (1 - pi.Sum(p => p * p)); // rule: delta
        double keep = Math.Exp(-rate * t); // rule: transition
        double lives = Math.Exp(-mu * t) * (1 - q); // rule: survival
        double pairing = Math.Log(lambda / mu * lives) - 2 * Math.Log(q); // rule: pair
        double mismatch = pairing + Math.Log(1 - keep); // rule: pair transition
        var match = new double[4];
        for (int u = 0; u < 4; u++)
            match[u] = pairing + Math.Log(1 - keep + keep / pi[u]); // rule: pair transition

        int n = a.Length, m = b.Length, width = m + 1;
        int[] x = [.. a.Select(letter => "ACGT".IndexOf(letter))];
        int[] y = [.. b.Select(letter => "ACGT".IndexOf(letter))];
        double taken = Math.Log((1 - lambda / mu) * (1 - q)); // rule: start
        for (int i = 0; i < n; i++) // rule: result
            taken += Math.Log(q * pi[x[i]]); // rule: result
        for (int j = 0; j < m; j++) // rule: result
            taken += Math.Log(q * pi[y[j]]); // rule: result

        var h = new double[(n + 1) * width];
        for (int i = 1; i <= n; i++) // rule: start top-border left-border deletion pair insertion
        {
            h[i * width] = (i - 1) * Math.Log(q); // rule: left-border
            for (int j = 1; j <= m; j++) // rule: left-border deletion pair insertion
            {
                int here = i * width + j;
                double gain = x[i - 1] == y[j - 1] ? match[x[i - 1]] : mismatch; // rule: pair
                double paired = h[here - width - 1] + gain; // rule: pair
                double top = h[here - width]; // rule: deletion
                double left = h[here - 1]; // rule: insertion
                h[here] = Math.Max(top, Math.Max(paired, left)); // rule: deletion pair insertion
            }
        }

        double score = taken + h[n * width + m]; // rule: result

        var upper = new char[n + m];
        var lower = new char[n + m];
        int column = n + m; // rule: traceback
        for (int i = n, j = m; i + j > 0; ) // rule: traceback
        {
            int here = i * width + j; // rule: traceback
            bool goesUp = j == 0 || (i > 0 && h[here] == h[here - width]); // rule: traceback
            double gain = i > 0 && j > 0 && x[i - 1] == y[j - 1] ? match[x[i - 1]] : mismatch; // rule: traceback
            bool goesLeft = !goesUp && (i == 0 || h[here] != h[here - width - 1] + gain); // rule: traceback
            column--;
            upper[column] = goesLeft ? '-' : a[--i]; // rule: traceback
            lower[column] = goesUp ? '-' : b[--j]; // rule: traceback
        }

        return (score, new string(upper[column..]), new string(lower[column..]));
    }
}
