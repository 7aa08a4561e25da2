using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Trees.Cells;

/// <summary>Decides which planes a <see cref="Table{T}"/> keeps, and whether its work is within the limits.</summary>
internal static class TablePlan
{
    public const int KeepsNone = int.MaxValue;

    private const double BytesForKeepingAll = 256e6;

    /// <summary>The distance between the planes that are kept.</summary>
    /// <exception cref="Tkf91InputException">The work is beyond a limit.</exception>
    public static int For<T>(Family family, ICellRule<T> rule, TreeOptions options, bool goesBack)
        where T : unmanaged
    {
        var band = options.Band?.Cells;
        var planeSizes = band is null ? WholePlaneSizes(family) : PlaneSizes(band);
        var cells = planeSizes.Sum();
        double bytesPerCell = rule.Width * Unsafe.SizeOf<T>();

        var spacing = KeepsNone;
        var heldCells = 2 * planeSizes.Max();
        if (goesBack)
        {
            var keepsAll = cells * bytesPerCell <= (options.BytesForKeepingAll ?? BytesForKeepingAll);
            spacing = keepsAll ? 1 : (int)Math.Ceiling(Math.Sqrt(planeSizes.Length));
            var blocks = planeSizes.Chunk(spacing).ToArray();
            heldCells += blocks.Sum(block => block[0]) + blocks.Max(block => block.Sum());
        }

        var bytes = heldCells * bytesPerCell + (band is null ? Lattice.BytesOfWhole(family.Sequences) : 0);
        var work = new Work(cells, cells * rule.TermsPerCell * (goesBack ? 2 : 1), bytes);
        Limits.CheckWork(family, work, Limits.ScalarTerms, Limits.Advice(band is not null));
        return spacing;
    }

    private static double[] WholePlaneSizes(Family family)
    {
        var count = family.Sequences.Max(sequence => sequence.Length) + 1;
        return [.. Enumerable.Repeat(family.CellCount / count, count)];
    }

    private static double[] PlaneSizes(Lattice band) =>
        [.. Enumerable.Range(0, band.PlaneCount).Select(plane => (double)band.PlaneSize(plane))];
}
