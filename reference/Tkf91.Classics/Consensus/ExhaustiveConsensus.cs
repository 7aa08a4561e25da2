namespace Tkf91.Classics.Consensus;

/// <summary>
/// Tries every prefix that can still beat the best consensus known. That tells whether a search has found the optimum,
/// and takes exponential time.
/// </summary>
internal sealed class ExhaustiveConsensus(IReadOnlyList<string> sequences)
{
    private const long MostCells = 100_000_000;

    private readonly string alphabet = ConsensusFinder.AlphabetOf(sequences);

    // By a prefix's length and by sequence: the prefix's edit distance to each prefix of the sequence.
    private readonly List<int[][]> rows = [];
    private string best = "";
    private int bestCost;
    private long cells;

    /// <summary>Null if there are too many prefixes to try.</summary>
    public string? Best()
    {
        var cost = new SummedDistance(sequences);
        best = Descent.From(sequences.MinBy(cost.Of)!, alphabet, cost);
        bestCost = cost.Of(best);
        if (bestCost > cost.LowerBound())
            Extend("");

        return cells < MostCells ? best : null;
    }

    private int[][] RowsAt(int length)
    {
        if (rows.Count == length)
            rows.Add([.. sequences.Select(sequence => Enumerable.Range(0, sequence.Length + 1).ToArray())]);
        return rows[length];
    }

    private void Extend(string prefix)
    {
        var (least, whole) = (0, 0);
        foreach (var row in RowsAt(prefix.Length))
        {
            least += row.Min();
            whole += row[^1];
            cells += row.Length;
        }

        // No later row holds less than this one's least.
        if (least >= bestCost || cells >= MostCells)
            return;

        if (whole < bestCost)
            (best, bestCost) = (prefix, whole);

        foreach (var letter in alphabet)
        {
            FillRowsAfter(prefix.Length, letter);
            Extend(prefix + letter);
        }
    }

    private void FillRowsAfter(int length, char letter)
    {
        for (var index = 0; index < sequences.Count; index++)
        {
            var (sequence, row, next) = (sequences[index], RowsAt(length)[index], RowsAt(length + 1)[index]);
            next[0] = row[0] + 1;
            for (var j = 1; j < row.Length; j++)
            {
                var paired = row[j - 1] + (letter == sequence[j - 1] ? 0 : 1);
                next[j] = Math.Min(paired, Math.Min(row[j], next[j - 1]) + 1);
            }
        }
    }
}
