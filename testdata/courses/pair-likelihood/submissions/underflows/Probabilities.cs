/// <summary>Adds and multiplies the probabilities themselves, and takes one logarithm at the end.</summary>
public static class Probabilities
{
    public static double PairLikelihood(string a, string b, double lambda, double mu, double t, double[] pi)
    {
        double difference = mu - lambda;
        double w = -ExpM1(-difference * t) / difference;
        double noBirth = 1 / (1 + lambda * w);
        double birth = lambda * w * noBirth;
        double survives = Math.Exp(-mu * t) * noBirth;
        double replaced = Math.Exp(-difference * t) * Math.Max(0, -ExpM1(-lambda * t) - birth) * noBirth;
        double redrawn = -ExpM1(-t / (1 - pi.Sum(p => p * p)));
        double start = difference / mu * noBirth;

        double Gap(int x) => birth * pi[x];
        double Pair(int x, int y)
        {
            double substitution = redrawn * pi[y] + (x == y ? 1 - redrawn : 0);
            return lambda / mu * pi[x] * (survives * substitution + replaced * pi[y]);
        }

        var row = new double[b.Length + 1];
        row[0] = start;
        for (int j = 1; j <= b.Length; j++)
            row[j] = row[j - 1] * Gap(Code(b[j - 1]));

        foreach (int x in a.Select(Code))
        {
            double diagonal = row[0];
            double alive = 0;
            row[0] *= Gap(x);
            for (int j = 1; j <= b.Length; j++)
            {
                int y = Code(b[j - 1]);
                alive = Pair(x, y) * diagonal + Gap(y) * alive;
                diagonal = row[j];
                row[j] = alive + Gap(x) * row[j];
            }
        }

        return Math.Log(row[b.Length]);
    }

    private static int Code(char letter) => "ACGT".IndexOf(letter);

    // e^x - 1. Kahan's quotient cancels the rounding of Exp, which double.ExpM1 does not.
    private static double ExpM1(double x)
    {
        double e = Math.Exp(x);
        if (Math.Abs(x) > 0.5)
            return e - 1;
        return e == 1 ? x : (e - 1) * x / Math.Log(e);
    }
}
