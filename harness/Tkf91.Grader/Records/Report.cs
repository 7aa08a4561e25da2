using System.Text.Json.Serialization;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Timing;
using Tkf91.Reference.Model;

namespace Tkf91.Grader.Records;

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

internal enum VectorStatus
{
    Vectorized,
    NotVectorized,
    TooWide,
    NotChecked,
}

/// <summary>One submission's result, as report.json holds it. Every other view is made from this.</summary>
internal sealed record Report
{
    public const int CurrentVersion = 1;

    public int FormatVersion { get; init; } = CurrentVersion;

    public required string Submission { get; init; }

    public Origin? Origin { get; init; }

    /// <summary>Null after a harness error, which must never read as a zero.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Points { get; init; }

    public double MaxPoints { get; init; }

    public required Status Status { get; init; }

    public required IReadOnlyList<EntryResult> Entries { get; init; }

    public required IReadOnlyList<Finding> Findings { get; init; }

    public IReadOnlyList<RubricLine> Rubric { get; init; } = [];

    public IReadOnlyList<QualityCheck> Quality { get; init; } = [];

    /// <summary>Whether timing was asked for, even if no entry qualified.</summary>
    public required bool Timed { get; init; }

    /// <summary>Whether it was timed on a shared machine, where speed earns no points.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool TimingIsAdvisory { get; init; }

    /// <summary>
    /// Failed hidden cases. No view that a student gets may show them, and each is made from the JSON.
    /// </summary>
    [JsonIgnore]
    public IReadOnlyList<Finding> HiddenEvidence { get; init; } = [];

    public TimingResult? Baseline { get; init; }

    public TimingResult? Reference { get; init; }

    public required Provenance Provenance { get; init; }

    /// <summary>The entry that decides the speed mark, if any was timed.</summary>
    public EntryResult? Fastest() => Entries.Where(entry => entry.Timing is not null).MaxBy(entry => entry.Speedup);
}

internal sealed record EntryResult(string Name, EntryStatus Status)
{
    /// <summary>Over the textbook baseline.</summary>
    public double? Speedup => Timing?.Speedup.Value;

    public IReadOnlyList<GroupResult> Groups { get; init; } = [];

    /// <summary>It failed, but only where the course lets that cost nothing else.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FailsOnlyMinorGroups { get; init; }

    public TieOrderResult? TieOrder { get; init; }

    public TimingResult? Timing { get; init; }

    /// <summary>Over the submission's own scalar entry.</summary>
    public double? SpeedupOverScalar { get; init; }

    public VectorEvidence? Vectors { get; init; }

    /// <summary>Whether it is right enough to be timed, and to earn points for quality.</summary>
    public bool Qualifies() => Status == EntryStatus.Passed || FailsOnlyMinorGroups;
}

/// <param name="Failures">How many cases got each verdict other than a pass.</param>
internal sealed record GroupResult(
    string Name,
    string Purpose,
    int Cases,
    int Passed,
    IReadOnlyDictionary<string, int> Failures
);

/// <param name="Cases">The tie cases that were answered optimally.</param>
/// <param name="Agreement">For each order, the sheet's first: how many of those answers it gives.</param>
internal sealed record TieOrderResult(TieOrderStatus Status, int Cases, IReadOnlyList<OrderAgreement> Agreement);

internal sealed record OrderAgreement(string Order, int Cases);

/// <param name="Bits">The width that the entry's name claims.</param>
/// <param name="Source">Where the instructions were read.</param>
internal sealed record VectorEvidence(
    VectorStatus Status,
    int Bits,
    string Source,
    IReadOnlyList<PackedCount> Instructions
)
{
    /// <summary>The <see cref="Source"/> for a program in which no machine code was found.</summary>
    public const string NoBinary = "files, which hold no x86-64 binary that it runs";

    public string Summary() =>
        Instructions.Count == 0
            ? "none"
            : string.Join(", ", Instructions.Select(item => $"{item.Count} {item.Name} ({item.Bits} bits)"));
}

internal sealed record PackedCount(string Name, int Bits, int Count);

/// <param name="Faults">Null if the check did not run.</param>
internal sealed record QualityCheck(string Name, int? Faults, string? WhyNotChecked)
{
    /// <summary>It did not run, since the grader did not compile the code.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool LacksSources { get; init; }
}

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

internal sealed record RubricLine(string Name, double Points, double MaxPoints, string Reason);
