namespace Tkf91.Grader.Records;

/// <param name="Noisy">Whether the interval stayed wide though the measuring went on.</param>
/// <param name="PeakMegabytes">Of the whole process, the runtime included. Null where that cannot be measured.</param>
internal sealed record TimingResult(
    Estimate Speedup,
    int Rounds,
    bool Noisy,
    int? PeakMegabytes,
    IReadOnlyList<WorkloadTiming> Workloads
)
{
    /// <summary>Null unless it slows down on long inputs, and so was timed at further lengths.</summary>
    public IReadOnlyList<CellTime>? CellTimes { get; init; }

    /// <summary>The one of those lengths at which it has slowed down most.</summary>
    public int? SlowFrom { get; init; }

    /// <summary>Its time for a cell at every length that was timed.</summary>
    public IReadOnlyList<CellTime> Curve() =>
        CellTimes ?? CellTime.Averaged(Workloads.Select(load => new CellTime(load.Length, 1e9 / load.CellsPerSecond)));
}

internal sealed record WorkloadTiming(int Length, bool Related, double CellsPerSecond, Estimate Speedup);

/// <summary>What the grader's own code is called where it is timed beside a submission's entries.</summary>
internal static class OwnCode
{
    public const string Baseline = "baseline";
    public const string Reference = "reference";
}
