using Tkf91.Assignments.Classics;
using Tkf91.Classics.Mums;

namespace Tkf91.Assignments.Genomes;

/// <summary>Some columns of a valid alignment. Its matches count from its own first letters.</summary>
/// <param name="startA">The letters of the first sequence that lie before it.</param>
/// <param name="startB">Those of the second.</param>
internal sealed class AlignedPiece(string rowA, string rowB, int startA = 0, int startB = 0)
{
    public string A => field ??= AlignedRows.WithoutGaps(rowA);

    public string B => field ??= AlignedRows.WithoutGaps(rowB);

    public int Edits => EditsOf(rowA, rowB);

    /// <summary>Its columns that have a letter of each sequence.</summary>
    public int Pairs => rowA.Zip(rowB).Count(IsPair);

    /// <summary>Whether it pairs all the letters that it can from the left, and has the others after them.</summary>
    public bool IsPadded => rowA.Zip(rowB).TakeWhile(IsPair).Count() == Math.Min(A.Length, B.Length);

    public string Place => $"a[{startA}..{startA + A.Length}) and b[{startB}..{startB + B.Length})";

    private int[] ColumnsA => field ??= ColumnsOf(rowA);

    private int[] ColumnsB => field ??= ColumnsOf(rowB);

    public static int EditsOf(string first, string second) =>
        first.Zip(second).Count(column => column.First != column.Second);

    public bool Contains(Mum match) =>
        ColumnsA.AsSpan(match.StartA, match.Length).SequenceEqual(ColumnsB.AsSpan(match.StartB, match.Length));

    /// <summary>What lies before, between and after the matches of a chain that it contains.</summary>
    public IEnumerable<AlignedPiece> GapsOf(IEnumerable<Mum> chain)
    {
        var (column, inA, inB) = (0, 0, 0);
        AlignedPiece UpTo(int end) => new(rowA[column..end], rowB[column..end], startA + inA, startB + inB);
        foreach (var match in chain)
        {
            yield return UpTo(ColumnsA[match.StartA]);
            (column, inA, inB) = (ColumnsA[match.EndA - 1] + 1, match.EndA, match.EndB);
        }

        yield return UpTo(rowA.Length);
    }

    private static bool IsPair((char A, char B) column) => column.A != AlignedRows.Gap && column.B != AlignedRows.Gap;

    private static int[] ColumnsOf(string row) =>
        [.. Enumerable.Range(0, row.Length).Where(column => row[column] != AlignedRows.Gap)];
}
