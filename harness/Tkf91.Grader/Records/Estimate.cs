using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Tkf91.Grader.Records;

/// <summary>A measured value with its 95% interval.</summary>
internal sealed record Estimate(double Value, double Low, double High)
{
    private const double Trim = 0.2;

    /// <summary>Half the interval's width, as a share of the value.</summary>
    public double Uncertainty() => Math.Sqrt(High / Low) - 1;

    /// <summary>
    /// The trimmed geometric mean of two or more ratios, with Tukey and McLaughlin's interval.
    /// Trimming keeps a round that another program disturbed from moving the result.
    /// </summary>
    public static Estimate OfRatios(IEnumerable<double> ratios)
    {
        var logs = ratios.Select(ratio => Math.Log(ratio)).Order().ToArray();
        var cut = (int)(Trim * logs.Length);
        var kept = logs[cut..^cut];
        var spread = logs.Select(value => Math.Clamp(value, kept[0], kept[^1])).StandardDeviation();
        var margin = StudentT.InvCDF(0, 1, kept.Length - 1, 0.975) * spread * Math.Sqrt(logs.Length) / kept.Length;
        return new(Math.Exp(kept.Mean()), Math.Exp(kept.Mean() - margin), Math.Exp(kept.Mean() + margin));
    }
}
