using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees;

/// <summary>
/// Widens a band until the likelihood in it settles.
/// The chain and the inner recursion add up the histories whose path stays in the band, so theirs is a lower bound. The
/// one-state recursion takes independent births in every order, with signs that cancel to 1. It counts a history once
/// if all those orders stay in the band, and not at all if none does. Any other history counts some whole number of
/// times, which may be negative or above 1, so the figure is no bound, and its error lies at the band's edge.
/// </summary>
internal static class BandSearch
{
    private const double MaxPairCells = 1e10;
    private const double MaxNodes = 3e7;

    private static readonly int[] Widths = [1, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 26, 32, 48, 64, 128];

    public static Band Run(Family family, TreeOptions options)
    {
        var envelopes = Envelopes(family, options);
        Band? last = null;
        for (var step = 0; step < Widths.Length; step++)
        {
            try
            {
                var cells = CellsAt(family, envelopes, step);
                if (cells.CellCount == last?.Cells.CellCount)
                    continue;

                var trial = new Band(family.Sequences, cells, Widths[step], double.NaN, double.PositiveInfinity);
                var value = TreeSum.LogLikelihood(family, options with { Band = trial });
                if (cells.CellCount == family.CellCount || family.Contradiction is not null)
                    return new(family.Sequences, cells, Widths[step], value, lastChange: 0);

                var isComparable = last is not null && double.IsFinite(value);
                var change = isComparable ? Math.Abs(value - last!.LogLikelihood) : double.PositiveInfinity;
                if (change <= (options.BandTolerance ?? Band.Tolerance))
                    return new(family.Sequences, last!.Cells, last.Width, value, change);

                last = new(family.Sequences, cells, Widths[step], value, change);
            }
            catch (Tkf91InputException error)
                when (error.IsBeyondLimit && last?.LogLikelihood > double.NegativeInfinity)
            {
                break;
            }
        }

        return last!.LogLikelihood > double.NegativeInfinity
            ? last
            : throw new Tkf91InputException(
                $"the pairs of these sequences agree on no alignment within any band; {Limits.Advice(isBanded: true)}."
            );
    }

    // By level of the lattice, and then by each level before it.
    private static PairEnvelope[][] Envelopes(Family family, TreeOptions options)
    {
        var axes = Lattice.AxesOf(family.Sequences);
        double Size(int leaf) => family.Sequences[leaf].Length + 1;
        var total = axes.SelectMany((leaf, level) => axes[..level].Select(other => Size(leaf) * Size(other))).Sum();
        if (total > MaxPairCells)
        {
            var size = $"a band for {Limits.Describe(family)} needs {Limits.Count(total)} cells of pair alignments";
            throw Limits.TooLarge(size, Limits.Count(MaxPairCells), "use fewer or shorter sequences");
        }

        var done = 0.0;
        PairEnvelope Envelope(int first, int second)
        {
            var envelope = new PairEnvelope(family, first, second, Widths, options.Cancellation);
            done += Size(first) * Size(second);
            options.Progress?.Report(done / total);
            return envelope;
        }

        return [.. axes.Select((leaf, level) => Array.ConvertAll(axes[..level], other => Envelope(other, leaf)))];
    }

    private static Lattice CellsAt(Family family, PairEnvelope[][] envelopes, int step)
    {
        var axes = Lattice.AxesOf(family.Sequences);
        (int, int) Bounds(int level, ReadOnlySpan<int> left)
        {
            var (low, high) = (0, family.Sequences[axes[level]].Length);
            for (var before = 0; before < level; before++)
            {
                var range = envelopes[level][before].Range(step, left[axes[before]]);
                (low, high) = (Math.Max(low, range.Low), Math.Min(high, range.High));
            }

            return (low, high);
        }

        return Lattice.Within(axes, Bounds, MaxNodes)
            ?? throw Limits.TooLarge(
                $"a band of width {Widths[step]} for {Limits.Describe(family)} has too many rows of cells",
                Limits.Count(MaxNodes),
                Limits.Advice(isBanded: true)
            );
    }
}
