using MathNet.Numerics.Statistics;

namespace Tkf91.Workbench.Sampling;

/// <summary>
/// How many independent draws would give as good a mean as a series does. It is the estimate of R's coda (Plummer and
/// others 2006): the spectral density at 0 of the autoregression that Akaike's criterion prefers.
/// </summary>
internal static class EffectiveSize
{
    /// <summary>0 for a series that never moves.</summary>
    public static double Of(double[] series)
    {
        // Rounding can give such a series a variance above 0.
        if (series.Min() == series.Max())
            return 0;

        var length = series.Length;
        var highestOrder = Math.Min(length - 2, (int)(10 * Math.Log10(length)));
        var (coefficients, residual) = Autoregressions(Covariances(series, highestOrder))
            .MinBy(fit => length * Math.Log(fit.Residual) + 2 * fit.Coefficients.Length);

        var unbiased = residual * length / (length - coefficients.Length - 1);
        var density = unbiased / Math.Pow(1 - coefficients.Sum(), 2);
        return length * series.Variance() / density;
    }

    private static double[] Covariances(double[] series, int longestLag)
    {
        var mean = series.Mean();
        var covariances = new double[longestLag + 1];
        for (var lag = 0; lag <= longestLag; lag++)
        {
            for (var index = lag; index < series.Length; index++)
                covariances[lag] += (series[index] - mean) * (series[index - lag] - mean) / series.Length;
        }

        return covariances;
    }

    // The Yule-Walker fit of each order from 0 up, by the recursion of Levinson and Durbin.
    private static IEnumerable<(double[] Coefficients, double Residual)> Autoregressions(double[] covariances)
    {
        double[] coefficients = [];
        var residual = covariances[0];
        yield return (coefficients, residual);

        for (var order = 1; order < covariances.Length; order++)
        {
            var earlier = coefficients;
            var predicted = earlier.Select((coefficient, lag) => coefficient * covariances[order - 1 - lag]).Sum();
            var newest = (covariances[order] - predicted) / residual;
            coefficients =
            [
                .. earlier.Select((coefficient, lag) => coefficient - newest * earlier[^(lag + 1)]),
                newest,
            ];
            residual *= 1 - newest * newest;
            yield return (coefficients, residual);
        }
    }
}
