using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Timing;

/// <summary>One entry, or the baseline or the reference, while it is being timed.</summary>
/// <param name="fresh">Gives so many cases of a workload, none of which has been seen before.</param>
internal sealed class Contestant(
    string name,
    RunnerSession session,
    Course course,
    bool isOurs,
    Func<Workload, int, List<TestCase>> fresh
) : IDisposable
{
    private const int MostAttempts = 20;

    // Long enough that the trip through the pipe is a small part of it.
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(8);

    private readonly Dictionary<Workload, int> batchSizes = [];
    private TimeSpan lastElapsed;

    public string Name => name;

    /// <summary>
    /// For each round that it took part in and each workload: its seconds a cell, and the baseline's in the same turn.
    /// </summary>
    public List<Dictionary<Workload, (double Own, double Baseline)>> Rounds { get; } = [];

    /// <summary>A timed call that went wrong, which ends the timing of this entry.</summary>
    public JudgedCase? Failure { get; private set; }

    public long PeakBytes => session.PeakBytes;

    /// <summary>0 for a workload that it does not run.</summary>
    public int BatchSize(Workload workload) => Failure is null ? batchSizes.GetValueOrDefault(workload) : 0;

    /// <summary>Warms up on ever larger batches until one is long enough to time. Gives the seconds a cell.</summary>
    public double Calibrate(Workload workload)
    {
        // The first call pays for compiling and for fresh memory.
        Call(fresh(workload, 1));
        var size = 1;
        while (true)
        {
            var perCell = Time(workload, fresh(workload, size));
            if (Failure is not null || lastElapsed >= BatchTime)
            {
                batchSizes[workload] = size;
                return perCell;
            }

            size = Math.Min(8 * size, (int)Math.Ceiling(size * 1.2 * BatchTime / lastElapsed));
        }
    }

    /// <summary>Times one batch from the pool, and gives the seconds a cell.</summary>
    public double Sample(Workload workload, IEnumerable<TestCase> pool) =>
        Failure is null ? Time(workload, [.. pool.Take(BatchSize(workload))]) : double.NaN;

    /// <summary>Gives the seconds a cell.</summary>
    public double TimeOnePair(Workload workload) => Time(workload, fresh(workload, 1));

    /// <summary>The seconds a cell, in a turn that earns nothing and so fails nothing. Null if it went wrong.</summary>
    public double? TimeUnjudged(IReadOnlyList<Problem> batch)
    {
        // Starting it again could fail, and would give a cold process.
        if (session.Child is null)
            return null;

        var cells = batch.Sum(problem => problem.Cells);
        var clock = new AwakeClock();
        var (outcomes, elapsed) = session.Call(batch, course.Limits.For(cells));
        return clock.WasSuspended || outcomes.Any(outcome => outcome is Fault) ? null : elapsed.TotalSeconds / cells;
    }

    public void Dispose() => session.Dispose();

    // A time in which the grader stood still says nothing. It is taken again, on inputs that cannot be remembered.
    private double Time(Workload workload, List<TestCase> batch)
    {
        for (var attempt = 0; attempt < MostAttempts; attempt++)
        {
            var clock = new AwakeClock();
            Call(batch);
            if (!clock.WasSuspended || Failure is not null)
                return lastElapsed.TotalSeconds / batch.Sum(item => item.Problem.Cells);

            batch = fresh(workload, batch.Count);
        }

        throw new HarnessException("the grader was suspended again and again while it timed; grade again.");
    }

    private void Call(List<TestCase> batch)
    {
        // A strict course must not make our own code run out of time.
        var limit = course.Limits.For(batch.Sum(item => item.Problem.Cells)) * (isOurs ? 20 : 1);
        var (outcomes, elapsed) = session.Call([.. batch.Select(item => item.Problem)], limit);
        lastElapsed = elapsed;
        if (!isOurs)
        {
            var judged = batch.Zip(outcomes, course.Assignment.Judged);
            Failure ??= judged.FirstOrDefault(item => !item.Passed);
        }
        else if (outcomes.OfType<Fault>().FirstOrDefault() is { } fault)
        {
            throw new HarnessException($"the {name} failed while it was timed. {fault.Message}");
        }
    }
}
