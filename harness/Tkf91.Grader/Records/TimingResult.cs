namespace Tkf91.Grader.Records;

/// <param name="Noisy">Whether the interval stayed wide though the measuring went on.</param>
/// <param name="PeakMegabytes">Of the whole process, the runtime included. Null where that cannot be measured.</param>
internal sealed record TimingResult(
    Estimate Speedup,
    int Rounds,
    bool Noisy,
    int? PeakMegabytes,
    IReadOnlyList<WorkloadTiming> Workloads
);

internal sealed record WorkloadTiming(int Length, bool Related, double CellsPerSecond, Estimate Speedup);

/// <summary>What the grader's own code is called where it is timed beside a submission's entries.</summary>
internal static class OwnCode
{
    public const string Baseline = "baseline";
    public const string Reference = "reference";
}
