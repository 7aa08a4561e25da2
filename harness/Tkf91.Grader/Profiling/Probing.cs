using Bogus;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Profiling;

/// <summary>Puts problems to an entry to watch it at work. Its answers are not judged.</summary>
/// <param name="limit">On the CPU time of each call.</param>
internal sealed class Probing(RunnerSession session, TimeSpan limit)
{
    private const int ShortestLength = 120;

    // The same problems in each run, so that the same code gets the same counts.
    private readonly Randomizer random = new(GroupRecipe.DefaultSeed);

    /// <summary>The longest timed length, halved until a call is likely to take at most so long.</summary>
    public static int AffordableLength(TimingResult timing, Speed speed, TimeSpan call)
    {
        var length = timing.Workloads.Max(workload => workload.Length);
        while (length / 2 >= ShortestLength && LikelyTime(timing, speed, length) > call)
            length /= 2;
        return length;
    }

    /// <summary>Of one call, at the pace of the timed length that is nearest.</summary>
    public static TimeSpan LikelyTime(TimingResult timing, Speed speed, int length)
    {
        var nearest = timing.Workloads.GroupBy(load => load.Length).MinBy(same => Math.Abs(same.Key - length))!;
        var cells = speed.Workloads[^1].Make(new(GroupRecipe.DefaultSeed), length).Cells;
        return TimeSpan.FromSeconds(cells / nearest.Min(load => load.CellsPerSecond));
    }

    /// <exception cref="ProbeFailedException">The entry gave no answer.</exception>
    public Probe Call(Workload workload)
    {
        var problem = workload.Next(random);
        var (outcomes, elapsed) = session.Call([problem], limit);
        return outcomes[0] is Fault ? throw new ProbeFailedException() : new(problem, elapsed);
    }
}

internal sealed record Probe(Problem Problem, TimeSpan Elapsed)
{
    public double SecondsPerCell => Elapsed.TotalSeconds / Problem.Cells;

    /// <summary>Such as "1,003 × 985 letters".</summary>
    public string Size => SizeOf(Problem);

    public static string SizeOf(Problem problem) =>
        $"{string.Join(" × ", problem.Texts.Select(text => $"{text.Length:N0}"))} letters";
}

internal sealed class ProbeFailedException() : Exception("the entry gave no answer while it was watched");
