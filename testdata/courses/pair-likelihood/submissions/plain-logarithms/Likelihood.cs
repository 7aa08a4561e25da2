namespace PairHmm;

/// <summary>The forward recurrence in logarithms, one row at a time.</summary>
public static class Likelihood
{
    public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        var edge = new Edge(lambda, mu, t, pi);
        double logStart = Math.Log(edge.OneMinusGamma * edge.NoBirth);
        var logDeletion = new double[4];
        var logInsertion = new double[4];
        var logPair = new double[4, 4];
        for (int x = 0; x < 4; x++)
        {
            double ancestor = edge.Gamma * pi[x];
            logDeletion[x] = Math.Log(ancestor * edge.Extinction);
            logInsertion[x] = Math.Log(edge.Birth * pi[x]);
            for (int y = 0; y < 4; y++)
            {
                double survives = edge.Survival * edge.Substitution(x, y);
                double replaced = edge.Replacement * pi[y];
                logPair[x, y] = Math.Log(ancestor * (survives + replaced));
            }
        }

        int[] codesA = Encode(a);
        int[] codesB = Encode(b);
        var previous = new double[b.Length + 1];
        var current = new double[b.Length + 1];
        previous[0] = logStart;
        for (int j = 1; j <= b.Length; j++)
            previous[j] = previous[j - 1] + logInsertion[codesB[j - 1]];

        for (int i = 1; i <= a.Length; i++)
        {
            int x = codesA[i - 1];
            current[0] = previous[0] + logDeletion[x];

            // A link that died without offspring cannot insert, so an insertion only extends this part.
            double alive = double.NegativeInfinity;
            for (int j = 1; j <= b.Length; j++)
            {
                int y = codesB[j - 1];
                double paired = logPair[x, y] + previous[j - 1];
                double inserted = logInsertion[y] + alive;
                double deleted = logDeletion[x] + previous[j];
                alive = LogAdd(paired, inserted);
                current[j] = LogAdd(alive, deleted);
            }
            (previous, current) = (current, previous);
        }

        return previous[b.Length];
    }

    private static int[] Encode(string sequence) => sequence.Select(letter => "ACGT".IndexOf(letter)).ToArray();

    private static double LogAdd(double p, double q)
    {
        double larger = Math.Max(p, q);
        double smaller = Math.Min(p, q);
        if (double.IsNegativeInfinity(smaller))
            return larger;
        return larger + Math.Log(1 + Math.Exp(smaller - larger));
    }
}
