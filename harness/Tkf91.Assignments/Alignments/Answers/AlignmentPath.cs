using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Answers;

internal static class AlignmentPath
{
    /// <summary>For each column, the cell of the matrix in which it ends.</summary>
    public static IEnumerable<(int I, int J)> Cells(string rowA, string rowB)
    {
        var (i, j) = (0, 0);
        foreach (var (x, y) in rowA.Zip(rowB))
            yield return (i += x == Dna.Gap ? 0 : 1, j += y == Dna.Gap ? 0 : 1);
    }
}
