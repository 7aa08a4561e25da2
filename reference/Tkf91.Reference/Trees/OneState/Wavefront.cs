namespace Tkf91.Reference.Trees.OneState;

/// <summary>
/// Shares a slab among the cores. The planes are cut into stripes, and a thread takes one stripe through all planes,
/// which keeps it in that core's cache. A stripe needs only the stripes before it, so it waits until the one just
/// before has finished the same plane. Stripes are taken in order, so any number of running threads gets through.
/// </summary>
internal sealed class Wavefront
{
    public const int SegmentsInCache = 1024;

    private const int FewestSegments = 64;
    private const int StripesPerThread = 4;
    private const int SegmentsWorthAThread = 20_000;

    // Counters of different stripes lie in different cache lines.
    private const int Spacing = 32;

    private readonly int planes;
    private readonly long planeSize;
    private readonly CancellationToken cancellation;
    private readonly int threads;
    private readonly int stripes;
    private readonly int[] finishedPlanes;
    private int taken;
    private volatile bool hasStopped;

    public Wavefront(int planes, long planeSize, TreeOptions options)
    {
        this.planes = planes;
        this.planeSize = planeSize;
        cancellation = options.Cancellation;
        var cores = options.Threads > 0 ? options.Threads : Environment.ProcessorCount;
        var useful = Math.Min(Math.Min(planes, planeSize / FewestSegments), planes * planeSize / SegmentsWorthAThread);
        threads = (int)Math.Clamp(useful, 1, cores);

        var forBalance = threads == 1 ? 1 : Math.Min(StripesPerThread * threads, planeSize / FewestSegments);
        var wanted = Math.Max(forBalance, planeSize / SegmentsInCache);
        stripes = (int)(wanted / threads * threads);
        finishedPlanes = new int[stripes * Spacing];
    }

    /// <summary>Fills the segments from first up to end of one plane, or gives false to stop all.</summary>
    public delegate bool FillStripe(int plane, long first, long end);

    /// <param name="fill">The work.</param>
    /// <param name="report">Told the finished share, on the calling thread.</param>
    /// <returns>Whether all of it was filled.</returns>
    public bool Run(FillStripe fill, Action<double> report)
    {
        var helpers = Enumerable.Range(1, threads - 1).Select(_ => new Thread(() => Work(fill, null))).ToArray();
        foreach (var helper in helpers)
            helper.Start();
        try
        {
            Work(fill, report);
        }
        catch
        {
            hasStopped = true;
            throw;
        }
        finally
        {
            // They write to memory that the caller is about to free.
            foreach (var helper in helpers)
                helper.Join();
        }

        cancellation.ThrowIfCancellationRequested();
        if (!hasStopped)
            report(1);
        return !hasStopped;
    }

    private void Work(FillStripe fill, Action<double>? report)
    {
        for (var stripe = Take(); stripe < stripes && !hasStopped; stripe = Take())
        {
            report?.Invoke((double)stripe / stripes);
            var first = planeSize * stripe / stripes;
            var end = planeSize * (stripe + 1) / stripes;
            for (var plane = 0; plane < planes && WaitFor(stripe - 1, plane); plane++)
            {
                if (cancellation.IsCancellationRequested || !fill(plane, first, end))
                    hasStopped = true;
                else
                    Volatile.Write(ref finishedPlanes[stripe * Spacing], plane + 1);
            }
        }
    }

    private int Take() => Interlocked.Increment(ref taken) - 1;

    private bool WaitFor(int stripe, int plane)
    {
        var wait = default(SpinWait);
        while (stripe >= 0 && !hasStopped && Volatile.Read(ref finishedPlanes[stripe * Spacing]) <= plane)
            wait.SpinOnce(sleep1Threshold: -1);
        return !hasStopped;
    }
}
