using System.Numerics;

namespace Tkf91.Reference.Fast;

/// <summary>The size of the pieces in which H is recomputed. Both are powers of two.</summary>
/// <param name="Rows">Letters of B: a whole number of strips.</param>
/// <param name="Steps">Anti-diagonals, at least four.</param>
internal readonly record struct TileShape(int Rows, int Steps)
{
    public const int MostRows = 2048;

    /// <summary>
    /// Small tiles stay in the first-level cache; large ones keep the checkpoints of long sequences few.
    /// </summary>
    public static TileShape For(int n, int m, Kernel kernel)
    {
        var side = Math.Min((int)BitOperations.RoundUpToPowerOf2((uint)(Math.Sqrt((double)n * m) / 100)), MostRows);
        return new(Math.Max(Math.Max(side, 16), kernel.Rows), Math.Max(side, 16));
    }
}
