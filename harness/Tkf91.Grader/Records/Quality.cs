using System.Text.Json.Serialization;

namespace Tkf91.Grader.Records;

internal enum VectorStatus
{
    Vectorized,
    NotVectorized,
    TooWide,
    NotChecked,
}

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
