using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>The best history, and histories drawn from the posterior, as alignments of the leaves.</summary>
internal static class ChainAligner
{
    // Samples are drawn in batches of about this many columns, so that any number of them fits in memory.
    private const int ColumnsInABatch = 4_000_000;

    public static TreeAlignment Best(Family family, TreeOptions options)
    {
        family.RefuseContradiction();
        var rule = new ChainRule<BestLog>(family);
        using var table = new Table<BestLog>(family, rule, options, goesBack: true);
        var score = FillPossible(table);
        var columns = new ChainPaths<BestLog>(family, rule, table, options.Cancellation).Follow(1, FirstOfTheBest);
        return new(score.Value, LeafRows.From(family, columns.Single()));
    }

    public static IEnumerable<IReadOnlyDictionary<string, string>> Sample(
        Family family,
        int count,
        Random random,
        TreeOptions options
    )
    {
        family.RefuseContradiction();
        var rule = new ChainRule<ScaledDouble>(family);
        using var table = new Table<ScaledDouble>(family, rule, options, goesBack: true);
        FillPossible(table);

        var paths = new ChainPaths<ScaledDouble>(family, rule, table, options.Cancellation);
        var batch = Math.Max(1, ColumnsInABatch / (table.Lattice.PlaneCount + 100));
        for (var left = count; left > 0; left -= batch)
        {
            foreach (var columns in paths.Follow(Math.Min(batch, left), weights => Draw(weights, random)))
                yield return LeafRows.From(family, columns);
        }
    }

    public static T FillPossible<T>(Table<T> table)
        where T : unmanaged, IWeight<T>
    {
        var total = table.Fill();
        return double.IsFinite(total.Log())
            ? total
            : throw new Tkf91InputException("no alignment lies within this band; find the band for this model.");
    }

    // Scores that differ only by rounding are a tie, so that every machine gives the same alignment.
    private static int FirstOfTheBest(ReadOnlySpan<BestLog> weights)
    {
        var best = BestLog.Zero;
        foreach (var weight in weights)
            best += weight;

        var tie = best.Value - 1e-11 - 1e-14 * Math.Abs(best.Value);
        var index = 0;
        while (weights[index].Value < tie)
            index++;
        return index;
    }

    private static int Draw(ReadOnlySpan<ScaledDouble> weights, Random random)
    {
        var total = ScaledDouble.Zero;
        foreach (var weight in weights)
            total += weight;

        // Rounding may leave a little of the draw over, which goes to the last choice that is possible.
        var rest = random.NextDouble();
        var chosen = 0;
        for (var index = 0; index < weights.Length && rest >= 0; index++)
        {
            var share = weights[index].ShareOf(total);
            rest -= share;
            if (share > 0)
                chosen = index;
        }

        return chosen;
    }
}
