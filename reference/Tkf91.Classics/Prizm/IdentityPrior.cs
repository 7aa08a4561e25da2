namespace Tkf91.Classics.Prizm;

/// <summary>What is believed of a window's identity before the first experiment.</summary>
/// <remarks>
/// A rate of substitution and the time since two genomes parted matter only through their product, so each model takes
/// the mean distance, in substitutions per site.
/// </remarks>
public sealed class IdentityPrior
{
    private const int Quantiles = 2000;

    // No identity is ruled out, so that the hits can overrule any prior.
    private const double LeastProbability = 1e-9;

    private IdentityPrior(double[] probabilities) =>
        Probabilities = Array.ConvertAll(probabilities, probability => Math.Max(probability, LeastProbability));

    /// <summary>Every identity from ¼ to 1 is equally likely.</summary>
    public static IdentityPrior Flat { get; } = new(IdentityGrid.Of(_ => 1.0 / IdentityGrid.Count));

    /// <summary>For each bin of the <see cref="IdentityGrid"/>.</summary>
    internal double[] Probabilities { get; }

    /// <summary>Jukes and Cantor's model, with a rate that has a gamma distribution.</summary>
    /// <param name="meanDistance">From 0.01 to 10.</param>
    /// <param name="shape">From 0.1 to 100. The rate is exponential for 1, and varies less for a larger one.</param>
    /// <exception cref="ClassicsInputException">An argument is out of its range.</exception>
    public static IdentityPrior JukesCantor(double meanDistance, double shape = 1)
    {
        Require("mean distance", meanDistance, 0.01, 10);
        Require("shape", shape, 0.1, 100);
        return new(IdentityGrid.FromLogs(IdentityGrid.Of(LogDensity)));

        double LogDensity(double identity)
        {
            var distance = -0.75 * Math.Log((4 * identity - 1) / 3);
            var logGamma = (shape - 1) * Math.Log(distance) - shape * distance / meanDistance;
            return logGamma - Math.Log(4 * identity - 1);
        }
    }

    /// <summary>Kimura's model, with independent exponential rates of transitions and of transversions.</summary>
    /// <param name="meanDistance">From 0.01 to 10.</param>
    /// <param name="ratio">The mean number of transitions for each transversion, from 0.1 to 100.</param>
    /// <exception cref="ClassicsInputException">An argument is out of its range.</exception>
    public static IdentityPrior Kimura(double meanDistance, double ratio = 2)
    {
        Require("mean distance", meanDistance, 0.01, 10);
        Require("ratio of transitions to transversions", ratio, 0.1, 100);
        var transversions = meanDistance / (1 + ratio);
        var transitions = meanDistance - transversions;
        const double Half = IdentityGrid.Step / 2;
        return new(IdentityGrid.Of(middle => Below(middle + Half) - Below(middle - Half)));

        double Below(double identity) =>
            Enumerable.Range(0, Quantiles).Average(index => BelowAt(identity, (index + 0.5) / Quantiles));

        // The identity 1 − P − Q is ¼ + u²/4 + uv/2, where u = exp(−transversions) and v = exp(−2 · transitions).
        // If x is exponential with the mean μ, then exp(−x) is below z with the probability z^(1/μ).
        double BelowAt(double identity, double quantile)
        {
            var u = Math.Pow(quantile, transversions);
            var v = (identity - 0.25 - u * u / 4) / (u / 2);
            return Math.Pow(Math.Clamp(v, 0, 1), 1 / (2 * transitions));
        }
    }

    private static void Require(string name, double value, double least, double most)
    {
        if (!(value >= least && value <= most))
            throw new ClassicsInputException($"The prior's {name} must be from {least} to {most}, not {value}.");
    }
}
