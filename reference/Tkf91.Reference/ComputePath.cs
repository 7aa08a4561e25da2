namespace Tkf91.Reference;

/// <summary>
/// The code that computes a result. Every path returns the same alignment, and the same likelihood but for rounding.
/// </summary>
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

    /// <summary>256-bit vectors: integers for an alignment, and fused multiply-adds for a likelihood.</summary>
    Avx2,

    /// <summary>512-bit vectors.</summary>
    Avx512,

    /// <summary>The plain recurrence in high precision: the slow oracle for the other paths.</summary>
    Exact,
}
