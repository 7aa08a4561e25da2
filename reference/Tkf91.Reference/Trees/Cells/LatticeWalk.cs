namespace Tkf91.Reference.Trees.Cells;

/// <summary>The cell that is reached when some leaves each give their next letter.</summary>
/// <param name="Cell">Its number in the lattice.</param>
/// <param name="Leaves">A bit for each leaf that gives a letter.</param>
/// <param name="Column">The number of the column that those letters form.</param>
internal readonly record struct Step(long Cell, int Leaves, int Column);

/// <summary>Visits the cells of a plane, each with the steps from it that stay in the lattice.</summary>
internal sealed class LatticeWalk
{
    private readonly Lattice lattice;
    private readonly CancellationToken cancellation;
    private readonly int[][] codes;

    // At each level, the nodes that a step can reach. The first is the one that the walk itself is at.
    private readonly Step[][] reached;
    private readonly (long Zero, int Low, int High)[][] ranges;

    public LatticeWalk(Family family, Lattice lattice, CancellationToken cancellation)
    {
        this.lattice = lattice;
        this.cancellation = cancellation;
        codes = Array.ConvertAll(lattice.Axes, family.SuffixCodes);
        Left = new int[codes.Length];
        reached = [.. Enumerable.Range(0, codes.Length + 1).Select(level => new Step[1 << level])];
        ranges = [.. Enumerable.Range(0, codes.Length).Select(level => new (long, int, int)[1 << level])];
    }

    public delegate void Visit(long cell, ReadOnlySpan<Step> steps);

    /// <summary>During a visit: the letters left, by leaf.</summary>
    public int[] Left { get; }

    /// <summary>Each cell comes after all that its steps reach.</summary>
    public void Ascend(int plane, Visit visit) => Walk(0, 1, plane, direction: 1, visit);

    /// <summary>Each cell comes before all that its steps reach.</summary>
    public void Descend(int plane, Visit visit) => Walk(0, 1, plane, direction: -1, visit);

    private void Walk(int level, int count, int plane, int direction, Visit visit)
    {
        cancellation.ThrowIfCancellationRequested();
        for (var index = 0; index < count; index++)
            ranges[level][index] = lattice.Children(level, reached[level][index].Cell);

        var (low, high) = level == 0 ? (plane, plane) : (ranges[level][0].Low, ranges[level][0].High);
        var next = reached[level + 1];
        for (var letters = direction > 0 ? low : high; letters >= low && letters <= high; letters += direction)
        {
            Left[lattice.Axes[level]] = letters;
            var nextCount = Branch(level, count, letters);
            if (level == codes.Length - 1)
                visit(next[0].Cell, next.AsSpan(1, nextCount - 1));
            else
                Walk(level + 1, nextCount, plane, direction, visit);
        }
    }

    // Each step so far goes on in two ways: this level's leaf keeps its letter, or gives it.
    private int Branch(int level, int count, int letters)
    {
        var steps = reached[level].AsSpan(0, count);
        var below = ranges[level].AsSpan(0, count);
        var next = reached[level + 1];
        var bit = 1 << lattice.Axes[level];
        var code = codes[level][letters];
        var nextCount = 0;
        for (var index = 0; index < steps.Length; index++)
        {
            var (_, leaves, column) = steps[index];
            var (zero, low, high) = below[index];
            if (letters >= low && letters <= high)
                next[nextCount++] = new(zero + letters, leaves, column);
            if (letters > low && letters <= high + 1)
                next[nextCount++] = new(zero + letters - 1, leaves | bit, column + code);
        }

        return nextCount;
    }
}
