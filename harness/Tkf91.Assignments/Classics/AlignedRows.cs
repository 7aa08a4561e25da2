using Tkf91.Grader.Common;

namespace Tkf91.Assignments.Classics;

/// <summary>The rows of an alignment, of two sequences or more.</summary>
internal static class AlignedRows
{
    public const char Gap = '-';

    private const int BlockWidth = 60;
    private const int LongestName = 20;

    public static string WithoutGaps(string row) => row.Replace($"{Gap}", "");

    /// <summary>Why they are no alignment of the sequences, as a sentence. Null if they are one.</summary>
    /// <param name="nameOf">What the message calls the row with that index.</param>
    public static string? Complaint(
        IReadOnlyList<string> rows,
        IReadOnlyList<string> sequences,
        Func<int, string> nameOf
    )
    {
        if (rows.Count != sequences.Count)
            return $"It has {Spelling.Count(rows.Count, "row")} for {Spelling.Count(sequences.Count, "sequence")}.";

        foreach (var (index, row) in rows.Index())
        {
            if (Misspelling(WithoutGaps(row), sequences[index]) is { } difference)
                return $"Without its gaps, {nameOf(index)} {difference}.";
        }

        var uneven = rows.Index().FirstOrDefault(row => row.Item.Length != rows[0].Length);
        return uneven.Item is null
            ? null
            : $"There are {rows[0].Length} columns in {nameOf(0)}, and {uneven.Item.Length} in {nameOf(uneven.Index)}.";
    }

    /// <summary>In blocks for a terminal, with the positions of each line's letters and a mark on equal columns.</summary>
    /// <param name="starts">For each row, the letters of its sequence that lie before it. By default there are none.</param>
    public static string InBlocks(IReadOnlyList<string> names, IReadOnlyList<string> rows, int[]? starts = null)
    {
        var labels = names.Select(name => SafeText.Shorten(SafeText.OneLine(name), LongestName)).ToList();
        var passed = starts is null ? new int[rows.Count] : [.. starts];
        var labelWidth = labels.Max(label => label.Length);
        var digits = $"{rows.Select((row, index) => passed[index] + WithoutGaps(row).Length).Max()}".Length;

        string Line(string piece, int index)
        {
            var letters = piece.Length - piece.AsSpan().Count(Gap);
            var first = passed[index] + Math.Min(letters, 1);
            passed[index] += letters;
            return $"{labels[index].PadRight(labelWidth)} {$"{first}".PadLeft(digits)} {piece} {passed[index]}";
        }

        var blocks = new List<string>();
        for (var column = 0; column < rows[0].Length; column += BlockWidth)
        {
            var pieces = rows.Select(row => row[column..Math.Min(row.Length, column + BlockWidth)]).ToList();
            var lines = pieces.Select(Line).ToList();
            var marks = new string(' ', labelWidth + digits + 2) + Marks(pieces);
            lines.Insert(rows.Count == 2 ? 1 : rows.Count, marks.TrimEnd());
            blocks.Add(string.Join('\n', lines).TrimEnd());
        }

        return string.Join("\n\n", blocks);
    }

    /// <summary>One record, without the end of its last line.</summary>
    public static string AsFasta(string header, string row) =>
        string.Join('\n', row.Chunk(BlockWidth).Select(line => new string(line)).Prepend($">{header}"));

    private static string Marks(List<string> pieces)
    {
        var mark = pieces.Count == 2 ? '|' : '*';
        bool IsEqual(char letter, int column) => letter != Gap && pieces.TrueForAll(piece => piece[column] == letter);
        return string.Concat(pieces[0].Select((letter, column) => IsEqual(letter, column) ? mark : ' '));
    }

    /// <summary>How the letters differ from the sequence, as the end of a sentence. Null if they do not.</summary>
    private static string? Misspelling(string letters, string sequence)
    {
        if (letters == sequence)
            return null;
        if (letters.SequenceEqual(sequence.Reverse()))
            return "spells its sequence backwards";

        var same = letters.AsSpan().CommonPrefixLength(sequence);
        return letters.Length == sequence.Length
            ? $"has '{SafeText.OneLine($"{letters[same]}")}' as letter {same + 1}, where its sequence has '{sequence[same]}'"
            : $"has {Spelling.Count(letters.Length, "letter")}, and its sequence has {sequence.Length}";
    }
}
