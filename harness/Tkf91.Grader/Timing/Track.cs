using System.Diagnostics;
using System.Numerics;
using Bogus;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Timing;

/// <summary>The core and the inputs that contestants share. It ends their processes when it is disposed of.</summary>
internal sealed class Track(Course course) : IDisposable
{
    private readonly int? core = LastCore();
    private readonly List<Contestant> entered = [];

    public Speed Speed { get; } = course.Assignment.Speed!;

    /// <summary>It has a new seed each time, so that no input can be known in advance.</summary>
    public Randomizer Random { get; } = new(System.Random.Shared.Next());

    public IReadOnlyList<Contestant> Field => entered;

    public Contestant Enter(HostedCode code, string entry)
    {
        // A program may bring a JIT that takes its time, so it keeps its process.
        entered.Add(new(entry, code.Open(entry, core), course, Fresh) { KeepsItsProcess = code.Dialects is not null });
        return entered[^1];
    }

    public Contestant EnterOurs(string name, Type type)
    {
        var session = HostedCode.ForOwn(type, course).Open(EntryNames.Scalar, core);
        entered.Add(new(name, session, course, Fresh) { IsOurs = true });
        return entered[^1];
    }

    public List<TestCase> Fresh(Workload workload, int count)
    {
        TestCase Next(int _) => course.Assignment.CaseOf($"timing/{workload.Name}", workload.Next(Random));
        return [.. Enumerable.Range(0, count).Select(Next)];
    }

    /// <summary>Enough cases for a batch of any of these contestants.</summary>
    public List<TestCase> PoolFor(IEnumerable<Contestant> contestants, Workload workload) =>
        Fresh(workload, contestants.Select(one => one.BatchSize(workload)).DefaultIfEmpty().Max());

    public void Dispose() => entered.ForEach(one => one.Dispose());

    private static int? LastCore() =>
        OperatingSystem.IsLinux() || OperatingSystem.IsWindows()
            ? BitOperations.Log2((ulong)Process.GetCurrentProcess().ProcessorAffinity)
            : null;
}
