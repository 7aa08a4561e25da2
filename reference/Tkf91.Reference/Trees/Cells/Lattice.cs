namespace Tkf91.Reference.Trees.Cells;

/// <summary>
/// The cells that a recursion visits: the whole table, or a band of it. A cell says how many letters are left of each
/// sequence. Cell 0 has none left, and the last cell has all.
/// They form a trie with a level for each leaf, whose nodes each have one unbroken range of children. So the cells are
/// numbered in dictionary order, and all that a cell depends on lies in its own plane or the one before.
/// </summary>
internal sealed class Lattice
{
    private const int BytesPerNode = sizeof(int) + sizeof(long);

    // By level and node. A last entry of the first children marks the end of the level below.
    private readonly List<int>[] lowest;
    private readonly List<long>[] firstChild;

    private readonly Bounds bounds;
    private readonly double maxNodes;
    private readonly long[] planeStarts;
    private long nodeCount;

    private Lattice(int[] axes, Bounds bounds, double maxNodes)
    {
        Axes = axes;
        this.bounds = bounds;
        this.maxNodes = maxNodes;
        lowest = Array.ConvertAll(axes, _ => new List<int>());
        firstChild = Array.ConvertAll(axes, _ => new List<long> { 0 });
        Grow(0, new int[axes.Length]);
        planeStarts = nodeCount > maxNodes ? [] : [.. Enumerable.Range(0, Children(0, 0).High + 2).Select(FirstCell)];
    }

    /// <summary>The range of the leaf at one level, given the letters left of the leaves at the levels before it.</summary>
    public delegate (int Low, int High) Bounds(int level, ReadOnlySpan<int> left);

    /// <summary>The leaf of each level. The longest comes first, which keeps the planes small.</summary>
    public int[] Axes { get; }

    public long CellCount => planeStarts[^1];

    /// <summary>One for each number of letters left of the first axis.</summary>
    public int PlaneCount => planeStarts.Length - 1;

    public static int[] AxesOf(string[] sequences) =>
        [.. Enumerable.Range(0, sequences.Length).OrderByDescending(leaf => sequences[leaf].Length)];

    public static Lattice Whole(string[] sequences)
    {
        var axes = AxesOf(sequences);
        return new(axes, (level, _) => (0, sequences[axes[level]].Length), double.PositiveInfinity);
    }

    /// <summary>What <see cref="Whole"/> would take, with room for its lists to grow.</summary>
    public static double BytesOfWhole(string[] sequences)
    {
        var (nodes, total) = (1.0, 0.0);
        foreach (var leaf in AxesOf(sequences))
        {
            total += nodes;
            nodes *= sequences[leaf].Length + 1;
        }

        return 2 * total * BytesPerNode;
    }

    /// <summary>Null if it would have more nodes above its cells than allowed.</summary>
    public static Lattice? Within(int[] axes, Bounds bounds, double maxNodes) =>
        new Lattice(axes, bounds, maxNodes) is var lattice && lattice.nodeCount <= maxNodes ? lattice : null;

    public long PlaneStart(int plane) => planeStarts[plane];

    public long PlaneSize(int plane) => planeStarts[plane + 1] - planeStarts[plane];

    /// <summary>The child with k letters left is node Zero + k of the next level, for k from Low to High.</summary>
    public (long Zero, int Low, int High) Children(int level, long node)
    {
        var low = lowest[level][(int)node];
        var first = firstChild[level][(int)node];
        var end = firstChild[level][(int)node + 1];
        return (first - low, low, low + (int)(end - first) - 1);
    }

    /// <summary>The cell reached when some leaves each give a letter, or −1 if it is not here.</summary>
    /// <param name="left">The letters left, by leaf.</param>
    /// <param name="leaves">A bit for each leaf that gives a letter.</param>
    public long Find(ReadOnlySpan<int> left, int leaves)
    {
        var node = 0L;
        for (var level = 0; level < Axes.Length; level++)
        {
            var (zero, low, high) = Children(level, node);
            var letters = left[Axes[level]] - ((leaves >> Axes[level]) & 1);
            if (letters < low || letters > high)
                return -1;

            node = zero + letters;
        }

        return node;
    }

    private void Grow(int level, int[] left)
    {
        var (low, high) = bounds(level, left);
        nodeCount++;
        lowest[level].Add(low);
        firstChild[level].Add(firstChild[level][^1] + Math.Max(0, high - low + 1));
        if (level == Axes.Length - 1)
            return;

        for (var letters = low; letters <= high && nodeCount <= maxNodes; letters++)
        {
            left[Axes[level]] = letters;
            Grow(level + 1, left);
        }
    }

    private long FirstCell(int plane)
    {
        long node = plane;
        for (var level = 1; level < Axes.Length; level++)
            node = firstChild[level][(int)node];
        return node;
    }
}
