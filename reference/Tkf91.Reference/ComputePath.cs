namespace Tkf91.Reference;

/// <summary>The code that computes an alignment. Every path returns the same result.</summary>
public enum ComputePath
{
    /// <summary>The fastest path that this CPU has.</summary>
    Auto,

    /// <summary>No vector instructions. Runs everywhere.</summary>
    Scalar,

    /// <summary>128-bit vectors, nothing newer than SSE3.</summary>
    Sse3,

    /// <summary>256-bit vectors, nothing newer than AVX.</summary>
    Avx,

    /// <summary>256-bit integer vectors.</summary>
    Avx2,

    /// <summary>512-bit integer vectors.</summary>
    Avx512,

    /// <summary>The sheet's three matrices in multiple precision: the slow oracle for the other paths.</summary>
    Exact,
}
