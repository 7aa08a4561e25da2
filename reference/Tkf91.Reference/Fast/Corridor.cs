using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Fast;

/// <summary>For each j, a range of i that holds every cell of every exactly optimal alignment.</summary>
internal readonly unsafe struct Corridor
{
    private readonly int* first;
    private readonly int* last;

    /// <summary>Goes back from (n, m), keeping the cells on a path within the error bound of the grid's best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Corridor(SequencePair pair, GridWeights grid, TiledMatrix matrix, Scratch scratch, AlignOptions options)
    {
        int n = pair.N,
            m = pair.M;
        first = scratch.Take<int>(m + 1);
        last = scratch.Take<int>(m + 1);

        // What a path must have scored on reaching (i, j), given the best way on from there.
        var needed = scratch.Take<int>(n + 1);
        var (low, high) = (n, n);
        needed[n] = matrix[n, m] - grid.ErrorBound;
        var byLetter = stackalloc int[4];
        for (var j = m; j > 0; j--)
        {
            if (j % 256 == 0)
                options.Checkpoint(m - j, m);

            // Only the ends are looked up, so that a wide corridor reads few tiles.
            for (; low > 0 && matrix[low - 1, j] >= needed[low]; low--)
                needed[low - 1] = needed[low];
            while (matrix[low, j] < needed[low])
                low++;
            while (matrix[high, j] < needed[high])
                high--;
            (first[j], last[j]) = (low, high);

            for (var x = 0; x < 4; x++)
                byLetter[x] = x == pair.B[j] ? grid.Match[x] : grid.Mismatch;
            var (right, diagonal) = (needed[high], needed[high] - byLetter[pair.A[high] & 3]);
            for (var i = high - 1; i >= low; i--)
            {
                var below = needed[i];
                needed[i] = right = Math.Min(Math.Min(right, diagonal), below);
                diagonal = below - byLetter[pair.A[i] & 3];
            }

            if (low > 0)
                needed[--low] = Math.Min(right, diagonal);
        }

        (first[0], last[0]) = (low, high);
    }

    public int First(int j) => first[j];

    public int Last(int j) => last[j];

    public int Width(int j) => last[j] - first[j] + 1;
}
