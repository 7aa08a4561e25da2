using System.Text.Json.Serialization;

namespace Tkf91.Grader.Records;

internal enum EntryStatus
{
    Passed,
    Failed,
    Missing,
    Skipped,
}

internal sealed record EntryResult(string Name, EntryStatus Status)
{
    /// <summary>Over the textbook baseline.</summary>
    public double? Speedup => Timing?.Speedup.Value;

    public IReadOnlyList<GroupResult> Groups { get; init; } = [];

    /// <summary>It failed, but only where the course lets that cost nothing else.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FailsOnlyMinorGroups { get; init; }

    /// <summary>Null unless the assignment judges the answers together, too.</summary>
    public OverallResult? Overall { get; init; }

    public TimingResult? Timing { get; init; }

    /// <summary>Over the submission's own scalar entry.</summary>
    public double? SpeedupOverScalar { get; init; }

    public VectorEvidence? Vectors { get; init; }

    /// <summary>Null unless it was asked for.</summary>
    public Profile? Profile { get; init; }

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

internal enum OverallStatus
{
    Right,
    Wrong,
    NotJudged,
}

/// <summary>The verdict on all of an entry's answers together.</summary>
/// <param name="Name">That of its share in the course file.</param>
/// <param name="Details">The figures behind it.</param>
internal sealed record OverallResult(string Name, OverallStatus Status, Values Details)
{
    /// <summary>The name in words.</summary>
    public string Label() => Name.Replace('-', ' ');
}
