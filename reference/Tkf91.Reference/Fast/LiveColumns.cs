using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Fast;

/// <summary>H(i, j) for one j, as the lanes hold it, for columns i below <paramref name="end"/>.</summary>
internal readonly unsafe struct EdgeRow(int* cells, int end)
{
    public int* Cells { get; } = cells;

    public int End { get; } = end;
}

/// <summary>
/// Decides which columns a block must compute. A cell is live if it could still reach the floor: what follows it
/// earns no more than matching every remaining letter of A would, nor more than matching every one of B.
/// </summary>
internal unsafe struct LiveColumns(SequencePair pair, GridWeights grid, Kernel kernel)
{
    private const int Stride = 8;

    // The best complete alignment known, less the error bound. It rises as the fill improves on the scout's start.
    private int floor = int.MinValue;
    private int first;
    private int last;

    /// <summary>
    /// A range that holds every live cell of the <paramref name="rows"/> rows after <paramref name="edge"/>, row j.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (int First, int Last) InBlock(EdgeRow edge, int j, int rows, Waypoint known)
    {
        var n = pair.N;
        long* gainA = pair.GainA,
            gainB = pair.GainB;
        long highest = grid.Origin;
        var reached =
            j == 0 ? grid.Origin
            : known.I >= first ? kernel.Decode(edge.Cells[Math.Min(known.I, last)])
            : 0;
        floor = Math.Max(floor, reached + known.Gain - grid.ErrorBound);
        if (j > 0)
        {
            // H never falls along a row, so one cell speaks for all the cells before it.
            var needed = floor - (gainB[pair.M] - gainB[j]);
            while (first + Stride <= last && kernel.Decode(edge.Cells[first + Stride - 1]) < needed)
                first += Stride;
            while (last - Stride >= first && kernel.Decode(edge.Cells[last]) + gainA[n] - gainA[last - Stride] < floor)
                last -= Stride;
            highest = kernel.Decode(edge.Cells[last]);
        }

        // Every path into the block starts no higher, and gains at most a match for each row.
        var spendable = highest + (gainB[j + rows] - gainB[j]) + gainA[n] - floor;
        while (last < n && gainA[last + 1] <= spendable)
            last = Math.Min(n, last + Stride);
        return (first, last);
    }
}
