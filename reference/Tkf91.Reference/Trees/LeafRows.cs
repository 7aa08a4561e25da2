using System.Collections.ObjectModel;
using Tkf91.Reference.Model;
using Tkf91.Reference.Trees.Newick;

namespace Tkf91.Reference.Trees;

/// <summary>Converts between an alignment's rows and its columns, each a bit for every leaf that has a letter.</summary>
internal static class LeafRows
{
    public static IReadOnlyDictionary<string, string> From(Family family, List<int> columns) =>
        Named(family.Tree.Names, family.Leaves.Select(leaf => Row(family.Sequences[leaf], leaf, columns)));

    /// <summary>Read-only, and in the order of the leaves.</summary>
    public static IReadOnlyDictionary<string, string> Named(IReadOnlyList<string> names, IEnumerable<string> rows) =>
        new ReadOnlyDictionary<string, string>(
            new OrderedDictionary<string, string>(names.Zip(rows, KeyValuePair.Create))
        );

    /// <exception cref="Tkf91InputException">The rows are not an alignment.</exception>
    public static List<int> Columns(IReadOnlyList<string> names, string[] rows)
    {
        var uneven = Array.FindIndex(rows, row => row.Length != rows[0].Length);
        if (uneven >= 0)
        {
            throw new Tkf91InputException(
                $"the rows differ in length: {TreeText.Quoted(names[0])} has {rows[0].Length} columns "
                    + $"and {TreeText.Quoted(names[uneven])} has {rows[uneven].Length}."
            );
        }

        var columns = Enumerable
            .Range(0, rows[0].Length)
            .Select(column => rows.Select((row, leaf) => row[column] == Dna.Gap ? 0 : 1 << leaf).Sum())
            .ToList();
        var empty = columns.IndexOf(0);
        return empty < 0 ? columns : throw new Tkf91InputException($"column {empty + 1} has a gap in every row.");
    }

    private static string Row(string sequence, int leaf, List<int> columns)
    {
        var row = new char[columns.Count];
        var next = 0;
        for (var column = 0; column < row.Length; column++)
            row[column] = ((columns[column] >> leaf) & 1) == 0 ? Dna.Gap : sequence[next++];
        return new(row);
    }
}
