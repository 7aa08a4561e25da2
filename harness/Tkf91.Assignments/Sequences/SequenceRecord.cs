namespace Tkf91.Assignments.Sequences;

/// <param name="Number">In its file, from 1. Letters that were typed out have 0.</param>
internal readonly record struct SequenceLine(int Number, string Text);

/// <summary>One sequence as its file has it.</summary>
/// <param name="Source">The file or option that it came from.</param>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Name">The first word of its header; empty for a bare sequence.</param>
/// <param name="Lines">Its lines of letters.</param>
internal sealed record SequenceRecord(string Source, int Number, string Name, IReadOnlyList<SequenceLine> Lines)
{
    /// <summary>All of its header.</summary>
    public string Title { get; init; } = Name;

    public string Label => Name.Length > 0 ? Name : Path.GetFileName(Source);

    public string Place => Name.Length > 0 ? $"{Source}, record {Number} ({Name})" : Source;

    public static SequenceRecord Typed(string option, string text) =>
        new(option, Number: 1, Name: "", [new(Number: 0, text)]);
}
