namespace PairHmm;

/// <summary>What happens to one link in time t, written so that nothing cancels when t is tiny.</summary>
public sealed class Edge
{
    private readonly double[] pi;
    private readonly double kept;
    private readonly double redrawn;

    public Edge(double lambda, double mu, double t, double[] pi)
    {
        this.pi = pi;
        double difference = mu - lambda;
        double w = -ExpM1(-difference * t) / difference;
        double beta = w / (1 + lambda * w);

        Gamma = lambda / mu;
        OneMinusGamma = difference / mu;
        Birth = lambda * beta;
        NoBirth = 1 / (1 + lambda * w);
        Extinction = mu * beta;
        Survival = Math.Exp(-mu * t) * NoBirth;

        // 1 - e^(-mu t) - mu beta, rearranged.
        double diesWithOffspring = Math.Exp(-difference * t) * (NoBirth - Math.Exp(-lambda * t));
        if (lambda * t < 1 && difference * t < 1)
        {
            double remainders = Remainder(lambda * t) + lambda * Remainder(-difference * t) / difference;
            diesWithOffspring = Math.Exp(-mu * t) * NoBirth * remainders;
        }
        else if (lambda * t < 1)
        {
            diesWithOffspring = Math.Exp(-difference * t) * (-ExpM1(-lambda * t) - Birth);
        }
        Replacement = diesWithOffspring * NoBirth;

        double delta = 1 / (1 - pi.Sum(p => p * p));
        kept = Math.Exp(-delta * t);
        redrawn = -ExpM1(-delta * t);
    }

    public double Gamma { get; }
    public double OneMinusGamma { get; }
    public double Birth { get; }
    public double NoBirth { get; }
    public double Extinction { get; }
    public double Survival { get; }
    public double Replacement { get; }

    public double Substitution(int from, int to) => redrawn * pi[to] + (from == to ? kept : 0);

    // e^x - 1. Kahan's quotient cancels the rounding of Exp, which double.ExpM1 does not.
    private static double ExpM1(double x)
    {
        double e = Math.Exp(x);
        if (Math.Abs(x) > 0.5)
            return e - 1;
        return e == 1 ? x : (e - 1) * x / Math.Log(e);
    }

    // e^z - 1 - z for |z| < 1, by its series.
    private static double Remainder(double z)
    {
        double sum = 0;
        double term = z;
        for (int k = 2; k <= 20; k++)
        {
            term *= z / k;
            sum += term;
        }
        return sum;
    }
}
