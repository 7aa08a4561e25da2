using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.Cells;

/// <summary>
/// The cells of two leaves that lie on an alignment nearly as good as their best, at each of several widths. A pair of
/// letters scores the log odds of homology against two gaps, at the leaves' distance, and a gap scores 0. So the
/// envelope is narrow where the alignment is plain, and bulges where a gap could go in many places.
/// </summary>
internal sealed class PairEnvelope
{
    // Scores are whole numbers, so that every machine finds the same cells.
    private const int UnitsPerNat = 64;
    private const double MaxNats = 50;

    private readonly int[] scores = new int[16];
    private readonly (int Low, int High)[][] ranges;

    public PairEnvelope(Family family, int first, int second, int[] widths, CancellationToken cancellation)
    {
        var match = FillScores(family.Tree, family.Tree.Distance(first, second));
        var slacks = Array.ConvertAll(widths, width => (2 * width + 1) * match / 2);
        var a = family.Sequences[first].Select(Dna.Code).ToArray();
        var b = family.Sequences[second].Select(Dna.Code).ToArray();
        ranges = Array.ConvertAll(widths, _ => new (int, int)[a.Length + 1]);

        // The best through a cell is that of the prefixes before it plus that of the suffixes that are left.
        var suffixes = new int[b.Length + 1];
        var backwardsB = Enumerable.Reverse(b).ToArray();
        var through = new int[b.Length + 1];
        var left = 0;
        foreach (var prefixes in PrefixRowsFromTheLast(a, b, cancellation))
        {
            if (left > 0)
                suffixes = NextRow(suffixes, a[^left], backwardsB);
            for (var other = 0; other <= b.Length; other++)
                through[other] = suffixes[other] + prefixes[b.Length - other];
            RecordRanges(left++, through, slacks);
        }
    }

    /// <summary>The letters that may be left of the second leaf, for the width with this index.</summary>
    public (int Low, int High) Range(int widthIndex, int leftOfFirst) => ranges[widthIndex][leftOfFirst];

    // Gives the mean score of a match, which is the unit of a width.
    private int FillScores(EvolvingTree tree, double distance)
    {
        var edge = tree.EdgeOfLength(distance);
        var match = 0.0;
        for (var x = 0; x < 4; x++)
        {
            for (var y = 0; y < 4; y++)
            {
                var gaps = edge.Extinction * edge.Birth * tree.Pi[y];
                var paired = edge.Survival * edge.Substitution(x, y) + edge.Replacement * tree.Pi[y];
                scores[4 * x + y] = Units(paired, gaps);
            }

            match += tree.Pi[x].ToDouble() * scores[4 * x + x];
        }

        return Math.Max(UnitsPerNat, (int)match);
    }

    private static int Units(WideNumber paired, WideNumber gaps) =>
        paired.IsZero ? 0 : (int)(UnitsPerNat * Math.Min(MaxNats, (paired + gaps).Log() - gaps.Log()));

    // Only evenly spaced rows are kept, and those between are worked out again.
    private IEnumerable<int[]> PrefixRowsFromTheLast(int[] a, int[] b, CancellationToken cancellation)
    {
        var spacing = (int)Math.Sqrt(a.Length) + 1;
        List<int[]> RowsFrom(int start, int[] row, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            List<int[]> rows = [row];
            foreach (var letter in a.Skip(start).Take(count))
                rows.Add(NextRow(rows[^1], letter, b));
            return rows;
        }

        List<int[]> kept = [new int[b.Length + 1]];
        for (var start = 0; start + spacing <= a.Length; start += spacing)
            kept.Add(RowsFrom(start, kept[^1], spacing)[^1]);

        for (var block = kept.Count - 1; block >= 0; block--)
        {
            foreach (var row in Enumerable.Reverse(RowsFrom(block * spacing, kept[block], spacing - 1)))
                yield return row;
        }
    }

    private int[] NextRow(int[] row, int letter, int[] others)
    {
        var next = new int[row.Length];
        var byOther = scores.AsSpan(4 * letter, 4);
        var best = 0;
        for (var index = 0; index < others.Length; index++)
        {
            best = Larger(best, Larger(row[index + 1], row[index] + byOther[others[index]]));
            next[index + 1] = best;
        }

        return next;
    }

    // Without a branch, which would often be mispredicted.
    private static int Larger(int x, int y) => x - ((x - y) & ((x - y) >> 31));

    // Every row has a cell on the best alignment. The widest range is found first, and the others lie inside it.
    private void RecordRanges(int left, int[] through, int[] slacks)
    {
        var best = through.Max();
        var (low, high) = (0, through.Length - 1);
        for (var index = slacks.Length - 1; index >= 0; index--)
        {
            while (through[low] < best - slacks[index])
                low++;
            while (through[high] < best - slacks[index])
                high--;
            ranges[index][left] = (low, high);
        }
    }
}
