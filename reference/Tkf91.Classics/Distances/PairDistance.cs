namespace Tkf91.Classics.Distances;

/// <summary>How far two aligned DNA sequences have drifted apart, in substitutions for each site.</summary>
/// <param name="Sites">The columns with a letter in both rows.</param>
/// <param name="Transitions">Those with A and G, or C and T.</param>
/// <param name="Transversions">Those with any other two letters that differ.</param>
public sealed record PairDistance(int Sites, int Transitions, int Transversions)
{
    /// <summary>
    /// The estimate if all substitutions are equally likely. Null if there are no sites, or three quarters differ.
    /// </summary>
    public double? JukesCantor => 0.75 * MinusLog(3L * Sites - 4L * (Transitions + Transversions), 3L * Sites);

    /// <summary>The estimate if transitions have a rate of their own. Null if too many sites differ for one.</summary>
    public double? Kimura =>
        0.5 * MinusLog(Sites - 2L * Transitions - Transversions, Sites)
        + 0.25 * MinusLog(Sites - 2L * Transversions, Sites);

    /// <summary>Compares two rows of A, C, G, T and '-', in either letter case.</summary>
    /// <exception cref="ClassicsInputException">They differ in length, or hold another character.</exception>
    public static PairDistance Between(string rowA, string rowB)
    {
        if (rowA.Length != rowB.Length)
        {
            throw new ClassicsInputException(
                $"the rows have {rowA.Length:N0} and {rowB.Length:N0} columns; align the sequences first, with global."
            );
        }

        var (sites, transitions, transversions) = (0, 0, 0);
        for (var column = 0; column < rowA.Length; column++)
        {
            var x = LetterAt(rowA, column, "a");
            var y = LetterAt(rowB, column, "b");
            if (x == '-' || y == '-')
                continue;

            sites++;
            if (IsPurine(x) != IsPurine(y))
                transversions++;
            else if (x != y)
                transitions++;
        }

        return new(sites, transitions, transversions);
    }

    private static bool IsPurine(char letter) => letter is 'A' or 'G';

    // The fraction is tested in integers, where rounding cannot leave a tiny positive number in place of 0.
    private static double? MinusLog(long numerator, long denominator) =>
        numerator > 0 ? Math.Log((double)denominator / numerator) : null;

    private static char LetterAt(string row, int column, string name)
    {
        var letter = char.ToUpperInvariant(row[column]);
        return letter is 'A' or 'C' or 'G' or 'T' or '-'
            ? letter
            : throw new ClassicsInputException(
                $"{name} has '{row[column]}' in column {column + 1}; give only A, C, G, T, and '-' for a site to skip."
            );
    }
}
