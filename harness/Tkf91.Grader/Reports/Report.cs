using System.Text.Json.Serialization;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Reports;

internal enum Status
{
    Passed,
    Failed,
    BuildFailed,
    HarnessError,
}

internal enum EntryStatus
{
    Passed,
    Failed,
    Missing,
    Skipped,
}

internal enum TieOrderStatus
{
    Right,
    Wrong,
    NotJudged,
}

/// <summary>One submission's result, as report.json holds it. Every other view is made from this.</summary>
internal sealed record Report
{
    public const int CurrentVersion = 1;

    public int FormatVersion { get; init; } = CurrentVersion;

    public required string Submission { get; init; }

    /// <summary>Null after a harness error, which must never read as a zero.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Points { get; init; }

    public double MaxPoints { get; init; }

    public required Status Status { get; init; }

    public required IReadOnlyList<EntryResult> Entries { get; init; }

    public required IReadOnlyList<Finding> Findings { get; init; }

    public IReadOnlyList<RubricLine> Rubric { get; init; } = [];

    /// <summary>Whether timing was asked for, even if no entry qualified.</summary>
    public required bool Timed { get; init; }

    public TimingResult? Baseline { get; init; }

    public TimingResult? Reference { get; init; }

    public required Provenance Provenance { get; init; }
}

internal sealed record EntryResult(string Name, EntryStatus Status)
{
    /// <summary>Over the textbook baseline.</summary>
    public double? Speedup => Timing?.Speedup.Value;

    public IReadOnlyList<GroupResult> Groups { get; init; } = [];

    public TieOrderResult? TieOrder { get; init; }

    public TimingResult? Timing { get; init; }
}

/// <param name="Failures">How many cases got each verdict other than a pass.</param>
internal sealed record GroupResult(string Name, string Purpose, int Cases, int Passed, IReadOnlyDictionary<string, int> Failures);

/// <param name="Cases">The tie cases that were answered optimally.</param>
/// <param name="Agreement">For each order, the sheet's first: how many of those answers it gives.</param>
internal sealed record TieOrderResult(TieOrderStatus Status, int Cases, IReadOnlyList<OrderAgreement> Agreement);

internal sealed record OrderAgreement(string Order, int Cases);

internal sealed record TimingResult(Estimate Speedup, int Rounds, IReadOnlyList<WorkloadTiming> Workloads);

internal sealed record WorkloadTiming(int Length, bool Related, double CellsPerSecond, Estimate Speedup);

internal sealed record RubricLine(string Name, double Points, double MaxPoints, string Reason);
