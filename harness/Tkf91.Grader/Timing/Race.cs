using System.Diagnostics;
using System.Numerics;
using MathNet.Numerics.Statistics;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Suites;
using Tkf91.Reference;

namespace Tkf91.Grader.Timing;

/// <param name="Timings">By entry, and for the baseline and the reference.</param>
/// <param name="Failures">By entry: a wrong answer to a timed call.</param>
internal sealed record RaceResult(IReadOnlyDictionary<string, TimingResult> Timings, IReadOnlyDictionary<string, JudgedCase> Failures);

/// <summary>Times a submission's entries, the baseline and the reference in turns on one core.</summary>
internal sealed class Race(Course course)
{
    public const string Baseline = "baseline";
    public const string Reference = "reference";

    private const int FewestRounds = 4;

    // A call that takes longer than this would use up the budget alone.
    private const double LongestCallSeconds = 0.7;

    // A new seed for each race, so that no input can be known in advance.
    private readonly SequenceFaker faker = new(Random.Shared.Next());

    public RaceResult Run(IRunnable submission, IReadOnlyList<string> entries)
    {
        var clock = Stopwatch.StartNew();
        var core = LastCore();
        List<Contestant> field =
        [
            new(Baseline, HostedCode.ForOwn(typeof(TextbookBaseline), course.Limits with { MemoryMegabytes = 2048 }).Open(Baseline, core), course, isOurs: true),
            new(Reference, HostedCode.ForOwn(typeof(Aligner), course.Limits with { MemoryMegabytes = 2048 }).Open(Reference, core), course, isOurs: true),
            .. entries.Select(entry => new Contestant(entry, submission.Open(entry, core), course, isOurs: false)),
        ];
        try
        {
            field.ForEach(Calibrate);
            for (var round = 0; round < FewestRounds || clock.Elapsed < course.TimingBudget; round++)
                RunRound(field, round);

            return new(
                field.Where(one => one.Failure is null).ToDictionary(one => one.Name, one => Summarize(one, field[0])),
                field.Where(one => one.Failure is not null).ToDictionary(one => one.Name, one => one.Failure!));
        }
        finally
        {
            field.ForEach(one => one.Dispose());
        }
    }

    private static int? LastCore() => OperatingSystem.IsLinux() || OperatingSystem.IsWindows()
        ? BitOperations.Log2((ulong)Process.GetCurrentProcess().ProcessorAffinity)
        : null;

    private static TimingResult Summarize(Contestant one, Contestant baseline)
    {
        var ratios = one.Samples.ToDictionary(item => item.Key, item => item.Value.Zip(baseline.Samples[item.Key], (own, unit) => unit / own).ToList());
        var rounds = ratios.Values.First().Count;
        return new(
            Estimate.OfRatios(Enumerable.Range(0, rounds).Select(round => ratios.Values.Select(workload => workload[round]).GeometricMean())),
            rounds,
            [.. ratios.Select(item => new WorkloadTiming(
                item.Key.Length, item.Key.Related, 1 / Estimate.OfRatios(one.Samples[item.Key]).Value, Estimate.OfRatios(item.Value)))]);
    }

    private void Calibrate(Contestant one)
    {
        var perCell = 0.0;
        foreach (var workload in Workload.All)
        {
            if (one.Failure is null && (one.Name == Baseline || perCell * workload.Length * workload.Length < LongestCallSeconds))
                perCell = one.Calibrate(workload, count => Fresh(workload, count));
        }
    }

    private void RunRound(List<Contestant> field, int round)
    {
        foreach (var workload in Workload.All)
        {
            // Each takes its batch from the same new inputs, and the order turns so that none always follows another.
            var pool = Fresh(workload, field.Max(one => one.BatchSize(workload)));
            var first = round % field.Count;
            foreach (var one in field.Skip(first).Concat(field.Take(first)).Where(one => one.BatchSize(workload) > 0))
                one.Sample(workload, pool);
        }
    }

    private List<TestCase> Fresh(Workload workload, int count) => [.. Enumerable.Range(0, count).Select(_ => workload.Next(faker)).Select(problem =>
        TestCase.Solve($"timing/{workload.Name}", problem with { Parameters = problem.Parameters with { Boundary = course.Judging.Boundary } }))];
}
