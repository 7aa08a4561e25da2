// One matrix of 64-bit integers, in which every tie is exact.
public static class IntegerWeights
{
    private const double Unit = 1L << 40;

    public static (double LogScore, string AlignedA, string AlignedB) Tkf91(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        var lambdaBeta = lambda * (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        var e = Math.Exp(-t / (1 - pi.Sum(p => p * p)));
        long Weight(double odds) => (long)Math.Round(Unit * (Math.Log(lambda / mu * odds * (1 - lambdaBeta) / lambdaBeta / lambdaBeta) - mu * t));
        var mismatch = Weight(1 - e);
        long[] match = [.. a.Select(letter => Weight(1 - e + e / pi["ACGT".IndexOf(letter)]))];

        var h = new long[a.Length + 1][];
        h[0] = new long[b.Length + 1];
        long Paired(int i, int j) => h[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? match[i - 1] : mismatch);
        for (var i = 1; i <= a.Length; i++)
        {
            h[i] = new long[b.Length + 1];
            h[i][0] = (i - 1) * (long)Math.Round(Unit * Math.Log(lambdaBeta));
            for (var j = 1; j <= b.Length; j++)
                h[i][j] = Math.Max(Paired(i, j), Math.Max(h[i - 1][j], h[i][j - 1]));
        }

        Stack<char> rowA = [], rowB = [];
        for (int i = a.Length, j = b.Length; i + j > 0;)
        {
            var top = j == 0 || (i > 0 && h[i][j] == h[i - 1][j]);
            var left = !top && (i == 0 || h[i][j] != Paired(i, j));
            rowA.Push(left ? '-' : a[--i]);
            rowB.Push(top ? '-' : b[--j]);
        }

        var letters = (a + b).Sum(letter => Math.Log(lambdaBeta * pi["ACGT".IndexOf(letter)]));
        return (h[a.Length][b.Length] / Unit + letters + Math.Log((1 - lambda / mu) * (1 - lambdaBeta)), string.Concat(rowA), string.Concat(rowB));
    }
}
