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
    Func<Workload, int, List<TestCase>> fresh
) : IDisposable
{
    private const int MostAttempts = 20;

    // Long enough that the trip through the pipe is a small part of it.
    private static readonly TimeSpan BatchTime = TimeSpan.FromMilliseconds(5);

    private readonly Dictionary<Workload, int> batchSizes = [];
    private TimeSpan lastElapsed;

    public string Name => name;

    public bool IsOurs { get; init; }

    public bool KeepsItsProcess { get; init; }

    /// <summary>Those that it runs, from the shortest up.</summary>
    public List<Workload> Workloads => [.. course.Assignment.Speed!.Workloads.Where(batchSizes.ContainsKey)];

    /// <summary>For each round that it took part in, its turn at each workload.</summary>
    public List<Dictionary<Workload, Turn>> Rounds { get; } = [];

    /// <summary>A timed call that went wrong, which ends the timing of this entry.</summary>
    public JudgedCase? Failure { get; private set; }

    /// <summary>Whether its last batch was so short that another costs next to nothing.</summary>
    public bool WasQuick => lastElapsed < 10 * BatchTime;

    public long PeakBytes => session.PeakBytes;

    /// <summary>0 for a workload that it does not run.</summary>
    public int BatchSize(Workload workload) => Failure is null ? batchSizes.GetValueOrDefault(workload) : 0;

    /// <summary>The workloads that make up its speed-up.</summary>
    /// <param name="startsAnew">Whether it is a program that is started for each pair.</param>
    public List<Workload> Counted(bool startsAnew)
    {
        // On the shortest pairs a program's time is nearly all start-up, and it is we who start it for each.
        var all = Workloads;
        var longer = all.FindAll(workload => workload.Length > all[0].Length);
        return startsAnew && longer.Count > 0 ? longer : all;
    }

    /// <summary>Warms up on ever larger batches until one is long enough to time. Gives the seconds a cell.</summary>
    public double Calibrate(Workload workload)
    {
        // The first call pays for compiling the entry, and the second for the stub through which .NET calls it.
        if (batchSizes.Count == 0)
            Call(fresh(workload, 2));

        var size = 1;
        while (true)
        {
            var perCell = Time(workload, fresh(workload, size));
            var fitting = Failure is null ? FittingSize(size) : 0;
            if (fitting <= 2 * size)
            {
                batchSizes[workload] = fitting;
                return perCell;
            }

            size = Math.Min(8 * size, fitting);
        }
    }

    /// <summary>Takes a workload in batches of one, without a trial.</summary>
    public void TakeSingly(Workload workload) => batchSizes[workload] = 1;

    /// <summary>Goes on in a new process, whose memory is touched by its longest and its shortest workload.</summary>
    public void Renew()
    {
        if (KeepsItsProcess || Failure is not null)
            return;

        session.Dispose();
        Call(fresh(Workloads[^1], 1));
        if (Failure is null)
            Call(fresh(Workloads[0], BatchSize(Workloads[0])));
    }

    /// <summary>Times one batch from the pool, and gives the seconds a cell.</summary>
    public double Sample(Workload workload, IEnumerable<TestCase> pool)
    {
        if (Failure is not null)
            return double.NaN;

        var batch = pool.Take(BatchSize(workload)).ToList();
        var perCell = Time(workload, batch);

        // One stall during the calibration leaves the batches so small that they time little but the pipe.
        if (Failure is null && FittingSize(batch.Count) > 2 * BatchSize(workload))
            batchSizes[workload] = FittingSize(batch.Count);
        return perCell;
    }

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
        var (outcomes, elapsed) = session.Call(batch, course.Limits.For(batch.Sum(problem => problem.Steps)));
        return clock.WasSuspended || outcomes.Any(outcome => outcome is Fault) ? null : elapsed.TotalSeconds / cells;
    }

    public void Dispose() => session.Dispose();

    private int FittingSize(int lastSize) => (int)Math.Ceiling(lastSize * BatchTime / lastElapsed);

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
        var limit = course.Limits.For(batch.Sum(item => item.Problem.Steps)) * (IsOurs ? 20 : 1);
        var (outcomes, elapsed) = session.Call([.. batch.Select(item => item.Problem)], limit);
        lastElapsed = elapsed;
        if (!IsOurs)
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
