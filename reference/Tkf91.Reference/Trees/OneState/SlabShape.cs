namespace Tkf91.Reference.Trees.OneState;

/// <summary>
/// How the whole table is laid out. It is cut across the vector leaf into slabs, each one segment thick, and a slab
/// has an axis for every other leaf. Each plane of a slab lies <see cref="Lag"/> segments before the previous one, so
/// it overwrites just what no step can reach any more.
/// </summary>
internal sealed class SlabShape
{
    public SlabShape(Family family)
    {
        VectorLetters = family.Sequences[family.LastDigit].Length;
        var others = family
            .Leaves.Where(leaf => leaf != family.LastDigit && family.Sequences[leaf].Length > 0)
            .Select(family.SuffixCodes)
            .OrderByDescending(codes => codes.Length)
            .ToList();
        while (others.Count < 2)
            others.Add([0]);

        // With the longest axis second, all planes together take the room of two.
        Axes = [others[1], others[0], .. Enumerable.Reverse(others[2..])];
        Strides = new double[Axes.Length];
        for (var axis = Axes.Length - 1; axis > 0; axis--)
        {
            Strides[axis] = PlaneSize;
            PlaneSize *= Axes[axis].Length;
        }

        Lag = Strides.Sum() + 1;
    }

    public int VectorLetters { get; }

    /// <summary>Each axis as its <see cref="Family.SuffixCodes"/>. The first numbers the planes.</summary>
    public int[][] Axes { get; }

    /// <summary>In segments. These are doubles, since the limits have yet to be checked.</summary>
    public double[] Strides { get; }

    public double PlaneSize { get; } = 1;

    public double Lag { get; }

    public int PlaneCount => Axes[0].Length;

    public double StoredSegments => PlaneSize + (PlaneCount - 1) * Lag;

    public int SlabCount(SlabKernel kernel) => (VectorLetters + kernel.Cells - 1) / kernel.Cells;

    /// <summary>One cell for each segment of a slab is passed to the next slab.</summary>
    public double EdgeCount(SlabKernel kernel) => SlabCount(kernel) > 1 ? PlaneCount * PlaneSize : 0;

    public double Bytes(SlabKernel kernel) =>
        sizeof(double) * (StoredSegments * (kernel.Doubles + 1) + 2 * EdgeCount(kernel));
}
