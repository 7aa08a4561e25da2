namespace Tkf91.Reference.Model;

/// <summary>Checks and normalizes alignments that come from outside.</summary>
internal static class AlignmentRows
{
    /// <summary>Why the rows are not an alignment, or null if they are one.</summary>
    public static string? FindFault(string rowA, string rowB)
    {
        if (rowA.Length != rowB.Length)
            return $"the rows differ in length: row A has {rowA.Length} columns and row B has {rowB.Length}";

        for (var column = 0; column < rowA.Length; column++)
        {
            if (!IsSymbol(rowA[column]))
                return StrangeSymbol("A", rowA, column);
            if (!IsSymbol(rowB[column]))
                return StrangeSymbol("B", rowB, column);
            if (rowA[column] == Dna.Gap && rowB[column] == Dna.Gap)
                return $"column {column + 1} has a gap in both rows";
        }

        return null;
    }

    /// <summary>Why the rows are not an alignment of these two sequences, or null if they are one.</summary>
    public static string? FindFault(string a, string b, string rowA, string rowB) =>
        FindFault(rowA, rowB) ?? Misspelling("A", a, rowA) ?? Misspelling("B", b, rowB);

    public static string WithoutGaps(string row) => row.Replace("-", "");

    /// <summary>The same alignment with the insertions of each run of gap columns ahead of its deletions.</summary>
    public static (string RowA, string RowB) InsertionsFirst(string rowA, string rowB)
    {
        var (newA, newB) = (rowA.ToCharArray(), rowB.ToCharArray());
        for (var start = 0; start < rowA.Length; start++)
        {
            var end = start;
            while (end < rowA.Length && (rowA[end] == Dna.Gap || rowB[end] == Dna.Gap))
                end++;
            if (end == start)
                continue;

            WithoutGaps(rowA[start..end]).PadLeft(end - start, Dna.Gap).CopyTo(newA.AsSpan(start));
            WithoutGaps(rowB[start..end]).PadRight(end - start, Dna.Gap).CopyTo(newB.AsSpan(start));
            start = end;
        }

        return (new string(newA), new string(newB));
    }

    private static bool IsSymbol(char symbol) => symbol is 'A' or 'C' or 'G' or 'T' or Dna.Gap;

    private static string StrangeSymbol(string name, string row, int column) =>
        $"row {name} has {Dna.Describe(row[column])} in column {column + 1}, where only A, C, G, T and - may stand";

    private static string? Misspelling(string name, string sequence, string row)
    {
        var spelled = WithoutGaps(row);
        if (spelled.Length != sequence.Length)
            return $"row {name} has {spelled.Length} {(spelled.Length == 1 ? "letter" : "letters")}, but sequence {name} has {sequence.Length}";

        var same = spelled.AsSpan().CommonPrefixLength(sequence);
        return same == sequence.Length
            ? null
            : $"letter {same + 1} of row {name} is {spelled[same]}, but sequence {name} has {sequence[same]} there";
    }
}
