namespace Tkf91.Reference.Likelihoods;

/// <summary>How large a tile of <see cref="PairOdds"/>' table may be, if its cells are to share one scale.</summary>
internal static class TileRange
{
    /// <summary>
    /// The exponent that a tile's first corner, its smallest T, is scaled to. Times the smallest odds it is still
    /// a normal double.
    /// </summary>
    public const int CornerExponent = -1000 - PairOdds.MinExponent;

    // From the corner up to 2^1000, which leaves room for rounding.
    private const int MaxGrowthBits = 1000 - CornerExponent;

    // A larger tile would push its columns out of the first-level cache.
    private const int MaxSide = 256;

    /// <summary>The largest side that cannot overflow and is a multiple of a strip's rows, or 0 if none is.</summary>
    /// <param name="largestOdds">The largest r.</param>
    /// <param name="length">The length of the longer sequence.</param>
    /// <param name="stripRows">The rows of one strip, to which the table is padded.</param>
    public static int Side(double largestOdds, int length, int stripRows)
    {
        var side = MaxSide / stripRows * stripRows;
        while (side > 0 && GrowthBits(largestOdds, length + stripRows, side) > MaxGrowthBits)
            side -= stripRows;
        return side;
    }

    /// <summary>An upper bound on log₂(T(i + side, j + side)/T(i, j)).</summary>
    /// <remarks>
    /// An alignment up to the far corner is one up to (i, j), and then k pairs that all lie in the s new rows or all
    /// in the s new columns. Those weigh at most 2·Σ C(s, k)·C(L, k)·r^k. As C(L, k) ≤ e^s·(L/s)^k, that is at most
    /// 2·(e·(1 + r·L/s))^s.
    /// </remarks>
    public static double GrowthBits(double largestOdds, int length, int side) =>
        1 + side * Math.Log2(Math.E * (1 + largestOdds * length / side));
}
