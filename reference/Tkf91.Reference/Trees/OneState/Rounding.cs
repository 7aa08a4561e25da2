using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>
/// Whether the one-state recursion in doubles has kept the promised accuracy. The rounding of a weight is repeated in
/// every cell that a likely history can pass through. Homologous letters tie the leaves together, so related sequences
/// have few such cells. Independent ones have the whole table, and the errors add up.
/// </summary>
internal static class Rounding
{
    private const int NudgeBits = 32;

    // A column of homologous letters must beat their separate births by this factor to count as a tie.
    private const double TyingBits = 2;

    /// <param name="family">The sequences.</param>
    /// <param name="weights">The weights that were used.</param>
    /// <param name="logLikelihood">The result.</param>
    /// <param name="sum">Runs the recursion again with other weights.</param>
    public static bool IsHarmless(
        Family family,
        ColumnWeights weights,
        double logLikelihood,
        Func<ColumnWeights, double> sum
    )
    {
        if (double.IsNegativeInfinity(logLikelihood))
            return family.Contradiction is not null;

        // Each of a cell's terms is off by up to half a unit in the last place, with either sign.
        var lengths = family.Sequences.Select(sequence => sequence.Length).Where(length => length > 0).ToArray();
        var errorPerCell = Math.Sqrt(1 << lengths.Length) * Math.ScaleB(1, -53);
        var bearableCells = (1e-9 + 1e-12 * Math.Abs(logLikelihood)) / errorPerCell;
        if (family.CellCount <= bearableCells)
            return true;

        var shortest = lengths.Min();
        var untiedCells = lengths.Aggregate(1.0, (cells, length) => cells * (length - shortest + 1));
        if (untiedCells <= bearableCells && AnyLettersTie(family, weights))
            return true;

        // The same small error in every weight comes back multiplied by the number of those cells.
        var nudged = sum(weights.Times(WideNumber.One + WideNumber.From(1.0, -NudgeBits)));
        return Math.ScaleB(Math.Abs(nudged - logLikelihood), NudgeBits) <= bearableCells;
    }

    private static bool AnyLettersTie(Family family, ColumnWeights weights)
    {
        IEnumerable<(int Column, WideNumber Apart)> columns = [(0, WideNumber.One)];
        foreach (var leaf in family.Leaves.Where(leaf => family.Sequences[leaf].Length > 0))
        {
            columns = columns.SelectMany(
                _ => family.Alphabet(leaf),
                (start, letter) => (start.Column + letter.Code, start.Apart * weights.ByColumn[letter.Code])
            );
        }

        return columns.All(column =>
            weights.ByColumn[column.Column].Log() >= column.Apart.Log() + TyingBits * Math.Log(2)
        );
    }
}
