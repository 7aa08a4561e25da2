namespace Tkf91.Classics.Multiple;

/// <summary>Rows of one length, one for each sequence, with '-' for a gap.</summary>
/// <param name="Cost">Over all pairs of rows, the number of columns in which the two differ.</param>
/// <param name="Rows">In the order of the sequences.</param>
public sealed record MultipleAlignment(long Cost, IReadOnlyList<string> Rows)
{
    internal const char Gap = '-';

    /// <summary>The sum-of-pairs cost of any rows of one length. Two gaps cost nothing, as two equal letters do.</summary>
    public static long CostOf(IReadOnlyList<string> rows)
    {
        static long Pairs(long count) => count * (count - 1) / 2;
        long ColumnCost(int column) =>
            Pairs(rows.Count) - rows.CountBy(row => row[column]).Sum(same => Pairs(same.Value));

        return rows.Count == 0 ? 0 : Enumerable.Range(0, rows[0].Length).Sum(ColumnCost);
    }

    internal static void CheckSequences(IReadOnlyList<string> sequences)
    {
        if (sequences.Count == 0)
            throw new ClassicsInputException("there are no sequences; give at least one.");

        foreach (var (index, _) in sequences.Index().Where(sequence => sequence.Item.Contains(Gap)))
            throw new ClassicsInputException($"sequence {index + 1} has a '{Gap}'; give the sequences without gaps.");
    }
}
