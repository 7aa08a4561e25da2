using Tkf91.Grader.Courses;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Run;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Timing;

/// <summary>One entry, or the baseline or the reference, while it is being timed.</summary>
internal sealed class Contestant(string name, RunnerSession session, Course course, bool isOurs) : IDisposable
{
    // Long enough that the trip through the pipe is a small part of it.
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(8);

    private readonly Dictionary<Workload, int> batchSizes = [];
    private TimeSpan lastElapsed;

    public string Name => name;

    /// <summary>For each round that it took part in and each workload: its seconds a cell, and the baseline's in the same turn.</summary>
    public List<Dictionary<Workload, (double Own, double Baseline)>> Rounds { get; } = [];

    /// <summary>A timed call that went wrong, which ends the timing of this entry.</summary>
    public JudgedCase? Failure { get; private set; }

    public long PeakBytes => session.PeakBytes;

    /// <summary>0 for a workload that it does not run.</summary>
    public int BatchSize(Workload workload) => Failure is null ? batchSizes.GetValueOrDefault(workload) : 0;

    /// <summary>Warms up on ever larger batches until one is long enough to time. Gives the seconds a cell.</summary>
    public double Calibrate(Workload workload, Func<int, IReadOnlyList<TestCase>> fresh)
    {
        // The first call pays for compiling and for fresh memory.
        Run(fresh(1));
        for (var size = 1; ; size = Math.Min(8 * size, (int)Math.Ceiling(size * 1.2 * BatchTime / lastElapsed)))
        {
            var perCell = Run(fresh(size));
            if (Failure is not null || lastElapsed >= BatchTime)
            {
                batchSizes[workload] = size;
                return perCell;
            }
        }
    }

    /// <summary>Times one batch from the pool, and gives the seconds a cell.</summary>
    public double Sample(Workload workload, IEnumerable<TestCase> pool) => Failure is null ? Run([.. pool.Take(BatchSize(workload))]) : double.NaN;

    public void Dispose() => session.Dispose();

    private double Run(IReadOnlyList<TestCase> batch)
    {
        var cells = batch.Sum(item => item.Problem.Cells);
        (var outcomes, lastElapsed) = session.Call([.. batch.Select(item => item.Problem)], course.Limits.For(cells) * (isOurs ? 20 : 1));
        if (isOurs && outcomes.OfType<Fault>().FirstOrDefault() is { } fault)
            throw new HarnessException($"the {name} failed while it was timed. {fault.Message}");
        if (!isOurs)
            Failure ??= batch.Zip(outcomes, (item, outcome) => AnswerJudge.Judge(item, outcome, course.Judging)).FirstOrDefault(item => !item.Passed);
        return lastElapsed.TotalSeconds / cells;
    }
}
