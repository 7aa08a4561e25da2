using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.Cells;

/// <summary>For a recursion of which only the total is wanted.</summary>
internal static class Table
{
    /// <summary>A signed recursion that is cut to a band can end below zero, which counts as zero.</summary>
    public static double LogTotal<T>(Family family, ICellRule<T> rule, TreeOptions options)
        where T : unmanaged, IWeight<T>
    {
        using var table = new Table<T>(family, rule, options, goesBack: false);
        var log = table.Fill().Log();
        return double.IsNaN(log) ? double.NegativeInfinity : log;
    }
}

/// <summary>
/// A recursion's values over a lattice. For the total alone it holds two planes at a time. To go back through them it
/// keeps all that fit, or else evenly spaced ones, from which the rest are worked out again.
/// </summary>
internal sealed class Table<T> : IDisposable
    where T : unmanaged
{
    private readonly ICellRule<T> rule;
    private readonly TreeOptions options;
    private readonly LatticeWalk walk;
    private readonly Plane<T>?[] planes;
    private readonly int spacing;

    /// <param name="family">The sequences.</param>
    /// <param name="rule">The recursion.</param>
    /// <param name="options">The band, progress and cancellation.</param>
    /// <param name="goesBack">Whether <see cref="Backwards"/> will be called.</param>
    /// <exception cref="Tkf91InputException">The work is beyond a limit.</exception>
    public Table(Family family, ICellRule<T> rule, TreeOptions options, bool goesBack)
    {
        this.rule = rule;
        this.options = options;
        spacing = TablePlan.For(family, rule, options, goesBack);
        Lattice = options.Band?.Cells ?? Lattice.Whole(family.Sequences);
        walk = new(family, Lattice, options.Cancellation);
        planes = new Plane<T>?[Lattice.PlaneCount];
    }

    public Lattice Lattice { get; }

    /// <summary>Runs the recursion, and gives the weight of all the sequences.</summary>
    public T Fill()
    {
        for (var index = 0; index < planes.Length; index++)
        {
            FillPlane(index);
            Drop(index - 1);
            options.Progress?.Report((double)Lattice.PlaneStart(index + 1) / Lattice.CellCount);
        }

        return rule.Total(planes[^1]![Lattice.CellCount - 1]);
    }

    /// <summary>After <see cref="Fill"/>: the planes from the last to the first. Each is valid until the next.</summary>
    public IEnumerable<PlanePair<T>> Backwards()
    {
        for (var index = planes.Length - 1; index >= 0; index--)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var kept = Math.Max(0, index - 1) / spacing * spacing;
            for (var missing = kept + 1; missing <= index; missing++)
            {
                if (planes[missing] is null)
                    FillPlane(missing);
            }

            yield return PairAt(index);
            Drop(index);
            if (spacing > 1)
                options.Progress?.Report(1 - (double)Lattice.PlaneStart(index) / Lattice.CellCount);
        }
    }

    public void Dispose()
    {
        foreach (var plane in planes)
            plane?.Dispose();
    }

    private PlanePair<T> PairAt(int index) => new(planes[index]!, index == 0 ? null : planes[index - 1]);

    private void FillPlane(int index)
    {
        planes[index] = new(Lattice, index, rule.Width);
        var pair = PairAt(index);
        walk.Ascend(index, (cell, steps) => rule.Fill(cell, steps, pair));
    }

    private void Drop(int index)
    {
        var isKept = spacing != TablePlan.KeepsNone && index % spacing == 0;
        if (index < 0 || isKept)
            return;

        planes[index]?.Dispose();
        planes[index] = null;
    }
}
