using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tkf91.Reference.Fast;

/// <summary>
/// From column <paramref name="I"/> of some row, a known way to (n, m) earns <paramref name="Gain"/> on the grid.
/// </summary>
internal readonly record struct Waypoint(int I, int Gain);

/// <summary>
/// Scores the <see cref="Scout"/>'s alignment as it grows, noting where it enters each block of rows.
/// </summary>
internal unsafe ref struct Route
{
    public const int WeightTableLength = 4 * 8;

    private readonly SequencePair pair;
    private readonly int blockRows;
    private readonly Waypoint* waypoints;
    private readonly Span<int> weights;
    private int noted;
    private int lastI;
    private int gain;

    public Route(SequencePair pair, GridWeights grid, int blockRows, Waypoint* waypoints, Span<int> weights)
    {
        (this.pair, this.blockRows) = (pair, blockRows);
        this.waypoints = waypoints;
        this.weights = weights;
        weights.Fill(grid.Mismatch);
        for (var x = 0; x < 4; x++)
            weights[x * 8 + x] = grid.Match[x];
    }

    /// <summary>Pairs <paramref name="length"/> letters from a_i and b_j on, after gaps up to there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Pair(int i, int j, int length)
    {
        ref var table = ref MemoryMarshal.GetReference(weights);
        for (var end = j + length; j < end; )
        {
            NoteBlocksBefore(j);
            var count = Math.Min(end, noted * blockRows + 1) - j;
            byte* a = pair.A + i,
                b = pair.B + j;
            var sum = gain;
            for (nint k = 0; k < count; k++)
                sum += Unsafe.Add(ref table, (nint)a[k] * 8 + b[k]);
            (i, j, gain) = (i + count, j + count, sum);
            lastI = i - 1;
        }
    }

    public Waypoint* Finish()
    {
        NoteBlocksBefore(pair.M);
        for (var block = 0; block < noted; block++)
            waypoints[block] = waypoints[block] with { Gain = gain - waypoints[block].Gain };
        return waypoints;
    }

    // Until the route is finished, a waypoint holds the gain before it.
    private void NoteBlocksBefore(int j)
    {
        while (noted * blockRows < j)
            waypoints[noted++] = new(lastI, gain);
    }
}
