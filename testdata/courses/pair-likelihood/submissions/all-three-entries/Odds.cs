namespace Wavefront;

/// <summary>
/// Dividing every cell by the gap weights of its letters makes gaps free. What remains is the odds of a pair
/// against two gaps, for a match of each letter and for a mismatch.
/// </summary>
internal sealed class Odds
{
    public Odds(double lambda, double mu, double t, double[] pi)
    {
        double difference = mu - lambda;
        double w = -ExpM1(-difference * t) / difference;
        double noBirth = 1 / (1 + lambda * w);
        Birth = lambda * w * noBirth;
        Start = difference / mu * noBirth;

        // This difference cancels only where it is tiny beside the term for a substitution.
        double replaced = Math.Exp(-difference * t) * Math.Max(0, -ExpM1(-lambda * t) - Birth) * noBirth;
        double survives = Math.Exp(-mu * t) * noBirth;
        double redraws = t / (1 - pi.Sum(p => p * p));
        double perTwoGaps = lambda / mu / (Birth * Birth);
        Mismatch = perTwoGaps * (replaced - survives * ExpM1(-redraws));
        Match = pi.Select(p => Mismatch + perTwoGaps * survives * Math.Exp(-redraws) / p).ToArray();
    }

    public double Start { get; }
    public double Birth { get; }
    public double Mismatch { get; }
    public double[] Match { get; }

    // e^x - 1. Kahan's quotient cancels the rounding of Exp, which double.ExpM1 does not.
    private static double ExpM1(double x)
    {
        double e = Math.Exp(x);
        if (Math.Abs(x) > 0.5)
            return e - 1;
        return e == 1 ? x : (e - 1) * x / Math.Log(e);
    }
}
