using Tkf91.Assignments.Sequences;
using Tkf91.Grader;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Classics;

/// <summary>What somebody asked of a tool.</summary>
/// <param name="Settings">Those that were given, and the defaults of the others.</param>
/// <param name="Notify">Tells the user something beside the result.</param>
internal sealed record ToolRequest(
    IReadOnlyList<string> Files,
    Values Settings,
    LetterReader Letters,
    Action<string> Notify,
    IProgress<double> Progress
)
{
    /// <inheritdoc cref="RecordChoice.Pairs" path="/param[@name='typed']"/>
    public SequenceRecord?[] Typed { get; init; } = [null, null];

    /// <inheritdoc cref="RecordChoice.Pairs" path="/param[@name='chosen']"/>
    public string?[] Chosen { get; init; } = [null, null];

    public bool AllPairs { get; init; }

    public bool WantsPage { get; init; }

    /// <summary>One pair, unless all were asked for.</summary>
    public IReadOnlyList<(SequenceRecord A, SequenceRecord B)> Pairs() =>
        RecordChoice.Pairs(Files, Typed, Chosen, AllPairs, offersTree: false);

    /// <summary>Those of all the files, in their order.</summary>
    public IReadOnlyList<SequenceRecord> Records() =>
        Files.Count > 0
            ? [.. Files.SelectMany(SequenceFile.Read)]
            : throw new InputException("give a FASTA file with the sequences, or --batch with lines of JSON.");

    /// <summary>The names of a pair as people see them. Sequences that were typed out are a and b.</summary>
    public string[] Labels(SequenceRecord a, SequenceRecord b) => Files.Count == 0 ? ["a", "b"] : [a.Label, b.Label];

    /// <summary>The names of a pair as JSON has them. Sequences that were typed out have none.</summary>
    public Values NamesOf(SequenceRecord a, SequenceRecord b) =>
        Files.Count == 0 ? new() : new() { ["nameA"] = a.Label, ["nameB"] = b.Label };
}
