using System.Numerics;

namespace Tkf91.Classics.Multiple;

/// <summary>
/// For each choice of prefixes, the least cost of aligning them. The last column of such an alignment has letters of a
/// set S of the k sequences, and gaps for the others:
/// <c>D(prefixes) = min over S of D(prefixes, those in S one shorter) + pairs in S that differ + |S| (k − |S|)</c>.
/// A set is a number with one bit for each sequence.
/// </summary>
internal sealed class PrefixTable
{
    private const int CellsBetweenReports = 1 << 16;

    private readonly IReadOnlyList<string> sequences;
    private readonly int[] costs;
    private readonly int[] lengths;
    private readonly int[] strides;

    // For each sequence, the set of those whose prefix ends in another letter.
    private readonly int[] unlike;

    // For each set, the cost of its column, and how far back in the table the cell before that column lies.
    private readonly int[] columnCosts;
    private readonly int[] offsets;

    public PrefixTable(IReadOnlyList<string> sequences)
    {
        this.sequences = sequences;
        var count = sequences.Count;
        lengths = new int[count];
        unlike = new int[count];
        columnCosts = new int[1 << count];
        offsets = new int[1 << count];
        strides = new int[count];
        var cells = 1;
        for (var index = 0; index < count; index++)
        {
            strides[index] = cells;
            cells *= sequences[index].Length + 1;
        }

        costs = new int[cells];
    }

    public int Cost => costs[^1];

    public void Fill(IProgress<double>? progress)
    {
        for (var cell = 1; cell < costs.Length; cell++)
        {
            MoveToNextCell();
            costs[cell] = BestColumn(cell).Cost;
            if (cell % CellsBetweenReports == 0)
                progress?.Report((double)cell / costs.Length);
        }
    }

    /// <summary>Starts where <see cref="Fill"/> has ended, at the whole sequences.</summary>
    public string[] TraceBack()
    {
        var rows = sequences.Select(_ => new Stack<char>()).ToArray();
        var cell = costs.Length - 1;
        while (cell > 0)
        {
            var set = BestColumn(cell).Set;
            for (var index = 0; index < rows.Length; index++)
            {
                var hasLetter = (set >> index & 1) == 1;
                lengths[index] -= hasLetter ? 1 : 0;
                rows[index].Push(hasLetter ? sequences[index][lengths[index]] : MultipleAlignment.Gap);
            }

            cell -= offsets[set];
        }

        return Array.ConvertAll(rows, row => string.Concat(row));
    }

    // The lengths count up like the digits of a number.
    private void MoveToNextCell()
    {
        var index = 0;
        for (; lengths[index] == sequences[index].Length; index++)
            lengths[index] = 0;

        lengths[index]++;
    }

    private (int Cost, int Set) BestColumn(int cell)
    {
        var available = CompareLastLetters();
        var best = (Cost: int.MaxValue, Set: 0);

        // The subsets come in rising order, so each can build on the one without its lowest member.
        for (var set = available & -available; set != 0; set = (set - available) & available)
        {
            var added = BitOperations.TrailingZeroCount(set);
            var others = set & (set - 1);
            var letters = BitOperations.PopCount((uint)others);
            var gaps = lengths.Length - 1 - letters;

            // The added letter takes the place of a gap, which each of the other letters paid for.
            var differing = BitOperations.PopCount((uint)(unlike[added] & others));
            columnCosts[set] = columnCosts[others] - letters + differing + gaps;
            offsets[set] = offsets[others] + strides[added];

            var cost = costs[cell - offsets[set]] + columnCosts[set];
            if (cost <= best.Cost)
                best = (cost, set);
        }

        return best;
    }

    /// <summary>Gives the set of the prefixes that are not empty.</summary>
    private int CompareLastLetters()
    {
        Span<char> last = stackalloc char[SumOfPairs.MostSequences];
        var available = 0;
        for (var index = lengths.Length - 1; index >= 0; index--)
        {
            if (lengths[index] == 0)
                continue;

            available |= 1 << index;
            last[index] = sequences[index][lengths[index] - 1];
            unlike[index] = 0;
            for (var later = index + 1; later < lengths.Length; later++)
                unlike[index] |= last[later] != last[index] ? 1 << later : 0;
        }

        return available;
    }
}
