using MathNet.Numerics.Statistics;

namespace Tkf91.Workbench.Sampling;

/// <summary>What several chains say of one number.</summary>
/// <param name="EffectiveSize">Of all chains together.</param>
/// <param name="RHat">
/// The split R-hat of Gelman and others (2013). It nears 1 as all halves of all chains come to agree.
/// </param>
internal sealed record Statistic(string Name, double? Mean, double EffectiveSize, double RHat)
{
    /// <summary>Fewer draws of a chain cannot be split into halves that have a variance.</summary>
    public const int FewestDraws = 4;

    /// <param name="chains">Series of one length.</param>
    public static Statistic Of(string name, IReadOnlyList<double[]> chains)
    {
        var all = chains.SelectMany(series => series).ToArray();
        if (all.Min() == all.Max())
            return new(name, all[0], all.Length, RHat: 1);

        return new(name, all.Mean(), chains.Sum(Sampling.EffectiveSize.Of), SplitRHat(chains));
    }

    /// <param name="length">Of a half.</param>
    /// <param name="within">The mean of the halves' variances.</param>
    /// <param name="between">The variance of their means.</param>
    public static double RHatOf(double length, double within, double between) =>
        between == 0 ? 1 : Math.Sqrt((length - 1) / length + between / within);

    private static double SplitRHat(IReadOnlyList<double[]> chains)
    {
        var length = chains[0].Length / 2;
        var halves = chains.SelectMany(series => (double[][])[series[..length], series[^length..]]).ToList();
        var within = halves.Average(half => half.Variance());
        var between = halves.Select(half => half.Mean()).Variance();

        return RHatOf(length, within, between);
    }
}
