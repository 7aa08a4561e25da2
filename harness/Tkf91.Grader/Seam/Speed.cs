using Bogus;

namespace Tkf91.Grader.Seam;

/// <summary>How an assignment is timed. Both types have a public static method that keeps its contract.</summary>
/// <param name="Workloads">From the shortest up.</param>
/// <param name="Baseline">What a careful student writes first. Making it faster would change every speed mark.</param>
/// <param name="Reference">The mark to chase, which is shown and changes no points.</param>
/// <param name="FullPointsAt">The speed-up that earns all points, unless the course says otherwise.</param>
internal sealed record Speed(IReadOnlyList<Workload> Workloads, Type Baseline, Type Reference, double FullPointsAt = 16)
{
    /// <summary>Each kind of input, at a length that need not be among those that are timed.</summary>
    public List<Workload> KindsAt(int length) =>
        [.. Workloads.DistinctBy(workload => workload.Related).Select(kind => kind with { Length = length })];
}

/// <summary>A kind of input on which entries are timed.</summary>
/// <param name="Related">Whether its sequences descend from one another.</param>
/// <param name="Make">Gives a new problem of about that length.</param>
internal sealed record Workload(int Length, bool Related, Func<Randomizer, int, Problem> Make)
{
    public string Name => $"{(Related ? "related" : "unrelated")}-{Length}";

    public Problem Next(Randomizer random) => Make(random, Length);
}
