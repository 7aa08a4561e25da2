using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Fast;

/// <summary>The two sequences in the order in which a <see cref="Kernel"/> loads them.</summary>
internal readonly unsafe struct StripLetters
{
    // With this bit set a code is an ordinary number in float lanes too.
    private const int LetterBit = 1 << 30;

    private readonly int* planesOfA;
    private readonly int planeLength;
    private readonly int* lettersB;
    private readonly int* surplusB;
    private readonly int mismatch;
    private readonly TileShape shape;
    private readonly int stripRows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public StripLetters(SequencePair pair, GridWeights grid, Kernel kernel, TileShape shape, Scratch scratch)
    {
        (this.shape, stripRows, mismatch) = (shape, kernel.Rows, grid.Mismatch);

        // A block's last row lags shape.Rows columns behind its first, and its last tile may overshoot.
        planeLength = (pair.N + 2 * shape.Rows + shape.Steps) / 4 + 4;
        planesOfA = scratch.Take<int>(4 * planeLength);
        new Span<int>(planesOfA, 4 * planeLength).Clear();
        var target = planesOfA + shape.Rows / 4;
        nint plane = planeLength;
        for (byte* a = pair.A, last = pair.A + pair.N; a <= last; a += 4, target++)
        {
            (target[0], target[plane], target[2 * plane], target[3 * plane]) = (
                a[0] | LetterBit,
                a[1] | LetterBit,
                a[2] | LetterBit,
                a[3] | LetterBit
            );
        }

        var rows = (pair.M + stripRows - 1) / stripRows * stripRows;
        var letters = lettersB = scratch.Take<int>(rows);
        var surplus = surplusB = scratch.Take<int>(rows);
        var surplusOf = stackalloc int[8];
        for (var x = 0; x < 4; x++)
            surplusOf[x] = kernel.Encode(grid.Match[x] - grid.Mismatch);

        var lanes = stripRows / Kernel.Vectors;
        for (var first = 0; first < rows; first += stripRows)
        {
            for (var vector = 0; vector < Kernel.Vectors; vector++)
            {
                var b = pair.B + 1 + first + vector + stripRows - Kernel.Vectors;
                for (var end = letters + lanes; letters < end; b -= Kernel.Vectors)
                {
                    *letters++ = *b | LetterBit;
                    *surplus++ = surplusOf[*b & 7];
                }
            }
        }
    }

    /// <summary>
    /// The strip that follows b_j, from the step in which its block's first row computes column
    /// <paramref name="step"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Strip After(int j, int step, int* edge, int* tile)
    {
        var row = j & (shape.Rows - 1);
        return new()
        {
            LettersA = planesOfA + ((step + shape.Rows - row - stripRows) >> 2) + 1,
            PlaneLength = planeLength,
            LettersB = lettersB + j,
            SurplusB = surplusB + j,
            Mismatch = mismatch,
            Edge = edge,
            State = tile + 2 * row,
            TileStride = 2 * shape.Rows,
            TileSteps = shape.Steps,
        };
    }
}
