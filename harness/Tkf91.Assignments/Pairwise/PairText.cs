using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;

namespace Tkf91.Assignments.Pairwise;

/// <summary>What the tools for two sequences have in common.</summary>
internal static class PairText
{
    /// <summary>The letters of each record, read together, so that all count as DNA or all as protein.</summary>
    public static Dictionary<SequenceRecord, string> Letters(
        IEnumerable<(SequenceRecord A, SequenceRecord B)> pairs,
        Func<List<SequenceRecord>, IEnumerable<string>> read
    )
    {
        var records = pairs.SelectMany(pair => new[] { pair.A, pair.B }).Distinct().ToList();
        return records.Zip(read(records)).ToDictionary();
    }

    public static string Identity(string rowA, string rowB)
    {
        var equal = rowA.Zip(rowB).Count(column => column.First == column.Second);
        return rowA == "" ? "no columns" : $"{equal} of {rowA.Length} columns ({100.0 * equal / rowA.Length:0.0}%)";
    }

    public static int Gaps(string row) =>
        row.Where((letter, index) => letter == AlignedRows.Gap && (index == 0 || row[index - 1] != letter)).Count();
}
