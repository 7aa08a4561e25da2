namespace Tkf91.Reference.Fast;

/// <summary>The memory that one sweep of a <see cref="Kernel"/> works on.</summary>
internal unsafe struct Strip
{
    /// <summary>
    /// The letters of A from the first step on, dealt out to four planes so that a load takes every fourth.
    /// </summary>
    public int* LettersA;

    public int PlaneLength;

    /// <summary>The strip's letters of B, each in its <see cref="Kernel.Slot"/>.</summary>
    public int* LettersB;

    /// <summary>What a match of each of those letters earns beyond a mismatch.</summary>
    public int* SurplusB;

    public int Mismatch;

    /// <summary>
    /// One cell for each step: on entry the row before the strip, on return its last row as it was a step earlier.
    /// </summary>
    public int* Edge;

    /// <summary>Two cells for each row, from which the first tile can be computed.</summary>
    public int* State;

    /// <summary>The distance to the state of the next tile.</summary>
    public int TileStride;

    /// <summary>A multiple of four.</summary>
    public int TileSteps;
}
