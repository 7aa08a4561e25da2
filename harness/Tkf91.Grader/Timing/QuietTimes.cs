using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Timing;

/// <summary>The seconds a cell of one contestant, and of the one that it is compared with, in the same turn.</summary>
internal readonly record struct Turn(double Own, double Rival);

/// <summary>
/// Compares two contestants by the faster half of their times. Whatever else a machine does only ever adds time, and
/// adds more to some code than to other, so a mean of all times drifts with the neighbours' load. The best time alone
/// hangs on one lucky moment, and on a busy machine gets no surer with more rounds.
/// </summary>
internal static class QuietTimes
{
    // What the machine's state adds from one minute to the next, which a few seconds of rounds cannot show.
    private const double Drift = 0.03;

    /// <summary>The geometric mean of the faster half, with the middle one.</summary>
    public static double Of(IEnumerable<double> times)
    {
        var sorted = times.Order().ToList();
        return sorted.Take((sorted.Count + 1) / 2).GeometricMean();
    }

    /// <summary>How many times as fast as its rival it is, as the geometric mean over the workloads.</summary>
    public static double Ratio(IReadOnlyList<Dictionary<Workload, Turn>> rounds, IReadOnlyList<Workload> workloads)
    {
        double RatioAt(Workload workload) =>
            Of(rounds.Select(round => round[workload].Rival)) / Of(rounds.Select(round => round[workload].Own));
        return workloads.Select(RatioAt).GeometricMean();
    }

    /// <summary>With the jackknife's interval, which is wide if the ratio hangs on any one of the rounds.</summary>
    /// <param name="rounds">At least two.</param>
    public static Estimate Speedup(IReadOnlyList<Dictionary<Workload, Turn>> rounds, IReadOnlyList<Workload> workloads)
    {
        var withoutEach = rounds.Select(left => Math.Log(Ratio([.. rounds.Except([left])], workloads))).ToList();
        var mean = withoutEach.Average();
        var freedom = rounds.Count - 1;
        var error = Math.Sqrt(freedom * withoutEach.Average(value => (value - mean) * (value - mean)));
        var factor = Math.Exp(double.Hypot(StudentT.InvCDF(0, 1, freedom, 0.975) * error, Drift));

        var ratio = Ratio(rounds, workloads);
        return new(ratio, ratio / factor, ratio * factor);
    }
}
