namespace Tkf91.Classics.Prizm;

/// <summary>
/// The identities over which priors and posteriors are summed: the middles of equal bins from ¼, which is that of
/// unrelated letters, to 1.
/// </summary>
internal static class IdentityGrid
{
    public const int Count = 150;
    public const double Lowest = 0.25;
    public const double Step = (1 - Lowest) / Count;

    public static double At(int bin) => Lowest + (bin + 0.5) * Step;

    public static double[] Of(Func<double, double> function)
    {
        var values = new double[Count];
        for (var bin = 0; bin < Count; bin++)
            values[bin] = function(At(bin));
        return values;
    }

    /// <summary>Probabilities in the proportions of these logarithms' exponentials.</summary>
    public static double[] FromLogs(double[] logs)
    {
        var highest = logs.Max();
        var weights = Array.ConvertAll(logs, log => Math.Exp(log - highest));
        var sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }
}
