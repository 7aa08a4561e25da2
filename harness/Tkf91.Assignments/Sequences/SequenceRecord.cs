namespace Tkf91.Assignments.Sequences;

/// <summary>One sequence as its file has it.</summary>
/// <param name="Source">The file or option that it came from.</param>
/// <param name="Number">Its place in the file, from 1.</param>
/// <param name="Name">The first word of its header; empty for a bare sequence.</param>
/// <param name="Lines">Its lines of letters, each with its line number in the file.</param>
internal sealed record SequenceRecord(
    string Source,
    int Number,
    string Name,
    IReadOnlyList<(int Number, string Text)> Lines
)
{
    public string Label => Name.Length > 0 ? Name : Path.GetFileName(Source);

    public string Place => Name.Length > 0 ? $"{Source}, record {Number} ({Name})" : Source;

    public static SequenceRecord Typed(string option, string text) => new(option, 1, "", [(0, text)]);
}
