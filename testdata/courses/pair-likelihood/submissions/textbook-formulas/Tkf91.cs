/// <summary>The formulas just as the paper prints them, and the recurrence in logarithms.</summary>
public static class Tkf91
{
    public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        double gamma = lambda / mu;
        double beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        double survives = Math.Exp(-mu * t) * (1 - lambda * beta);
        double replaced = (1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambda * beta);
        double kept = Math.Exp(-t / (1 - pi.Sum(p => p * p)));

        var deletion = new double[4];
        var insertion = new double[4];
        var pair = new double[4, 4];
        for (int x = 0; x < 4; x++)
        {
            deletion[x] = Math.Log(gamma * pi[x] * mu * beta);
            insertion[x] = Math.Log(lambda * beta * pi[x]);
            for (int y = 0; y < 4; y++)
            {
                double substitution = (1 - kept) * pi[y] + (x == y ? kept : 0);
                pair[x, y] = Math.Log(gamma * pi[x] * (survives * substitution + replaced * pi[y]));
            }
        }

        var row = new double[b.Length + 1];
        row[0] = Math.Log((1 - gamma) * (1 - lambda * beta));
        for (int j = 1; j <= b.Length; j++)
            row[j] = row[j - 1] + insertion[Code(b[j - 1])];

        foreach (int x in a.Select(Code))
        {
            double diagonal = row[0];
            double alive = double.NegativeInfinity;
            row[0] += deletion[x];
            for (int j = 1; j <= b.Length; j++)
            {
                int y = Code(b[j - 1]);
                alive = LogAdd(pair[x, y] + diagonal, insertion[y] + alive);
                diagonal = row[j];
                row[j] = LogAdd(alive, deletion[x] + row[j]);
            }
        }

        return row[b.Length];
    }

    private static int Code(char letter) => "ACGT".IndexOf(letter);

    private static double LogAdd(double p, double q)
    {
        double larger = Math.Max(p, q);
        if (double.IsNegativeInfinity(larger))
            return larger;
        return larger + Math.Log(1 + Math.Exp(-Math.Abs(p - q)));
    }
}
