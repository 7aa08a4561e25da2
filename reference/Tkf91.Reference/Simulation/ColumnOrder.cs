using Tkf91.Reference.Model;

namespace Tkf91.Reference.Simulation;

/// <summary>
/// Puts the links of a history into the columns of one alignment, from the root down. Each link that is born opens a
/// column, right after the column of the link before it on its branch.
/// </summary>
internal sealed class ColumnOrder
{
    // The columns as a linked list, which starts with the immortal link's.
    private const int Immortal = 0;
    private const int NoColumn = -1;
    private readonly List<int> nextColumn = [NoColumn];

    /// <summary>The columns of the root's links.</summary>
    public int[] OpenRoot(int links) => [.. Enumerable.Range(Immortal, links).Select(OpenAfter)];

    /// <summary>The columns of a node's links, from its parent's and the alignment of the two.</summary>
    public int[] Descend(int[] parentColumns, IEnumerable<(bool InParent, bool InNode)> alignment)
    {
        var columns = new List<int>(parentColumns.Length);
        var column = Immortal;
        var inherited = 0;
        foreach (var (inParent, inNode) in alignment)
        {
            column = inParent ? parentColumns[inherited++] : OpenAfter(column);
            if (inNode)
                columns.Add(column);
        }

        return [.. columns];
    }

    /// <summary>
    /// The leaves' rows, made as they are asked for. A column whose link reached no leaf is left out.
    /// </summary>
    public (int Width, IEnumerable<string> Rows) Align(IReadOnlyList<PlacedLetters> leaves)
    {
        var isSeen = new bool[nextColumn.Count];
        foreach (var column in leaves.SelectMany(leaf => leaf.Columns))
            isSeen[column] = true;

        var places = new int[nextColumn.Count];
        var width = 0;
        for (var column = nextColumn[Immortal]; column != NoColumn; column = nextColumn[column])
        {
            if (isSeen[column])
                places[column] = width++;
        }

        return (width, leaves.Select(leaf => Row(leaf, places, width)));
    }

    private static string Row(PlacedLetters leaf, int[] places, int width)
    {
        var row = new char[width];
        Array.Fill(row, Dna.Gap);
        for (var index = 0; index < leaf.Letters.Length; index++)
            row[places[leaf.Columns[index]]] = leaf.Letters[index];
        return new(row);
    }

    private int OpenAfter(int column)
    {
        nextColumn.Add(nextColumn[column]);
        return nextColumn[column] = nextColumn.Count - 1;
    }
}

/// <summary>A node's letters, each with its column of a <see cref="ColumnOrder"/>.</summary>
internal sealed record PlacedLetters(string Letters, int[] Columns);
