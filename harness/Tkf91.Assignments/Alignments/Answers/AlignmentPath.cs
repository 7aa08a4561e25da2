using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Answers;

internal static class AlignmentPath
{
    /// <summary>For each column, the cell of the matrix in which it ends.</summary>
    public static IEnumerable<(int I, int J)> Cells(string rowA, string rowB)
    {
        var i = 0;
        var j = 0;
        foreach (var (upper, lower) in rowA.Zip(rowB))
        {
            i += upper == Dna.Gap ? 0 : 1;
            j += lower == Dna.Gap ? 0 : 1;
            yield return (i, j);
        }
    }
}
