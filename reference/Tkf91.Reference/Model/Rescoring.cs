using System.Numerics;

namespace Tkf91.Reference.Model;

/// <summary>Scores a given alignment by the sheet's factors, one for each column.</summary>
internal static class Rescoring
{
    private const int Gap = 4;

    public static BigInteger LogScore(SheetTerms terms, Boundary boundary, string rowA, string rowB)
    {
        ArgumentNullException.ThrowIfNull(rowA);
        ArgumentNullException.ThrowIfNull(rowB);
        if (AlignmentRows.FindFault(rowA, rowB) is { } fault)
            throw new Tkf91InputException($"this is not an alignment: {fault}.");

        var columns = new int[Gap + 1, Gap + 1];
        for (var column = 0; column < rowA.Length; column++)
            columns[Code(rowA[column]), Code(rowB[column])]++;

        var score =
            terms.Gamma0 + terms.Zeta(boundary == Boundary.Practical ? Math.Max(LeadingDeletions(rowA, rowB), 1) : 1);
        for (var x = 0; x < Gap; x++)
        {
            score += columns[x, Gap] * terms.Deletion(x) + columns[Gap, x] * terms.Insertion(x);
            for (var y = 0; y < Gap; y++)
                score += columns[x, y] * terms.Pair(x, y);
        }

        return score;
    }

    private static int Code(char symbol) => symbol == Dna.Gap ? Gap : Dna.Code(symbol);

    // An insertion among them is scored first, and then no deletion leads.
    private static int LeadingDeletions(string rowA, string rowB)
    {
        var count = rowB.Length - rowB.AsSpan().TrimStart(Dna.Gap).Length;
        return count < rowA.Length && rowA[count] == Dna.Gap ? 0 : count;
    }
}
