using System.Text.Json.Serialization;

namespace Tkf91.Grader.Records;

internal enum Status
{
    Passed,
    Failed,
    BuildFailed,
    HarnessError,
}

/// <summary>One submission's result, as report.json holds it. Every other view is made from this.</summary>
internal sealed record Report
{
    public const int CurrentVersion = 1;

    public int FormatVersion { get; init; } = CurrentVersion;

    /// <summary>The ID of the assignment. Null for the one that a course has unless it names another.</summary>
    public string? Assignment { get; init; }

    /// <summary>That assignment's way to show its cases.</summary>
    [JsonIgnore]
    public View View { get; init; } = new("The");

    public required string Submission { get; init; }

    public Origin? Origin { get; init; }

    /// <summary>Null after a harness error, which must never read as a zero.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.Never)]
    public double? Points { get; init; }

    public double MaxPoints { get; init; }

    public required Status Status { get; init; }

    [JsonConverter(typeof(EntryListJson))]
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

internal sealed record RubricLine(string Name, double Points, double MaxPoints, string Reason);
