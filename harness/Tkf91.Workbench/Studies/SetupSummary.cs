using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Workbench.Studies;

/// <summary>The repeats of one set-up, summed up for each method.</summary>
internal sealed record SetupSummary(Setup Setup, IReadOnlyList<MethodSummary> Methods)
{
    /// <summary>
    /// The method that converged most often, and among equals the one with the most samples a second.
    /// </summary>
    public MethodSummary? Winner =>
        Methods.Where(method => method.Converged > 0).MaxBy(method => (method.Converged, method.Speed!.Value));

    public static List<SetupSummary> Of(IEnumerable<TrialResult> results) =>
        [.. results.GroupBy(result => result.Trial.Setup, (setup, repeats) => Of(setup, [.. repeats]))];

    private static SetupSummary Of(Setup setup, List<TrialResult> repeats)
    {
        var runs = repeats.SelectMany(repeat => repeat.Runs, (repeat, run) => (repeat.ExactLogLikelihood, Run: run));
        var byMethod = runs.GroupBy(one => one.Run.Method).OrderBy(same => StudyPlan.AllMethods.IndexOf(same.Key));
        return new(setup, [.. byMethod.Select(same => MethodSummary.Of(same.Key, [.. same]))]);
    }
}

/// <summary>
/// Means with their 95% intervals, of the runs that converged and of no other. One run gives no interval, and then both
/// its ends are the value.
/// </summary>
internal sealed record MethodSummary(Sampler Method, int Runs, int Converged)
{
    /// <summary>Effective samples a second.</summary>
    public Estimate? Speed { get; private init; }

    public Estimate? SecondsToConverge { get; private init; }

    public Estimate? Accuracy { get; private init; }

    public Estimate? PosteriorError { get; private init; }

    public Estimate? LogLikelihood { get; private init; }

    /// <summary>Of the same runs as <see cref="LogLikelihood"/>.</summary>
    public Estimate? ExactLogLikelihood { get; private init; }

    /// <summary>The estimate less the exact value.</summary>
    public Estimate? LikelihoodError { get; private init; }

    public static MethodSummary Of(Sampler method, List<(double? Exact, RunResult Run)> all)
    {
        var converged = all.FindAll(one => one.Run.Converged);
        var runs = converged.ConvertAll(one => one.Run);
        var estimated = converged.FindAll(one => one.Run.LogLikelihood is not null);
        return new(method, all.Count, runs.Count)
        {
            Speed = GeometricMean(runs.Select(run => run.EffectiveSamplesPerSecond)),
            SecondsToConverge = GeometricMean(runs.Select(run => run.SecondsToConverge)),
            Accuracy = Within(0, 1, Mean(runs.Select(run => run.Accuracy))),
            PosteriorError = Within(0, 1, Mean(runs.Select(run => run.PosteriorError))),
            LogLikelihood = Mean(estimated.Select(one => one.Run.LogLikelihood)),
            ExactLogLikelihood = Mean(estimated.Select(one => one.Exact)),
            LikelihoodError = Mean(estimated.Select(one => one.Run.LogLikelihood - one.Exact)),
        };
    }

    private static Estimate? Mean(IEnumerable<double?> measured)
    {
        var values = measured.OfType<double>().ToList();
        if (values.Count == 0)
            return null;

        var mean = values.Mean();
        if (values.Count == 1)
            return new(mean, mean, mean);

        var quantile = StudentT.InvCDF(location: 0, scale: 1, freedom: values.Count - 1, p: 0.975);
        var margin = quantile * values.StandardDeviation() / Math.Sqrt(values.Count);
        return new(mean, mean - margin, mean + margin);
    }

    private static Estimate? GeometricMean(IEnumerable<double?> measured) =>
        Mean(measured.OfType<double>().Select(value => (double?)Math.Log(value))) is { } mean
            ? new(Math.Exp(mean.Value), Math.Exp(mean.Low), Math.Exp(mean.High))
            : null;

    private static Estimate? Within(double lowest, double highest, Estimate? mean) =>
        mean is null ? null : new(mean.Value, Math.Max(lowest, mean.Low), Math.Min(highest, mean.High));
}
