using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>
/// The weights as whole numbers, which add exactly in any order, with a bound on what the rounding can cost.
/// A negative weight becomes 0: such a pair then ties with two gaps, and a traceback takes the gaps.
/// </summary>
internal sealed class GridWeights
{
    // Up to this many pairs, the bound is a small part of one weight under any scale.
    private const int PairsWithoutScaleSearch = 2048;

    private PairWeights weights = null!;
    private double scale;

    public int Mismatch { get; private set; }

    public int[] Match { get; } = new int[4];

    public int Largest { get; private set; }

    /// <summary>The value of H(0, 0). It is so high that a cell holding 0 can stand for an impossible one.</summary>
    public int Origin { get; private set; }

    /// <summary>No exactly optimal alignment scores further below the best one on this grid.</summary>
    public int ErrorBound { get; private set; }

    /// <param name="exact">The weights, of which at least one is positive.</param>
    /// <param name="maxPairs">The length of the shorter sequence.</param>
    /// <param name="impossiblePairs">
    /// How many weights a cell outside the matrix can gather before it meets one inside.
    /// </param>
    /// <param name="maxScore">The most that a lane holds.</param>
    public void Round(PairWeights exact, int maxPairs, int impossiblePairs, int maxScore)
    {
        weights = exact;
        var finest = (maxScore / (maxPairs + impossiblePairs + 2) - 1) / exact.Largest;
        scale = finest;
        var spread = ErrorSpread(scale);

        // The bound grows with the length. Some slightly coarser scale puts all five weights close to whole numbers.
        var tries = maxPairs > PairsWithoutScaleSearch ? maxPairs / 8 : 0;
        for (var k = 1; k < tries; k++)
        {
            var candidate = finest * (1 - 0.25 * k / tries);
            if (ErrorSpread(candidate) is var smaller && smaller / candidate < spread / scale)
                (scale, spread) = (candidate, smaller);
        }

        Mismatch = Whole(exact.Mismatch * scale);
        for (var x = 0; x < 4; x++)
            Match[x] = Whole(exact.Match[x] * scale);
        Largest = Whole(exact.Largest * scale);
        Origin = (impossiblePairs + 2) * Largest;

        // Each of two alignments has at most maxPairs errors from within the spread, and half a unit from its border.
        // One more unit covers the doubles, whose errors are 1e-16 of a total below 2^31.
        ErrorBound = (int)Math.Ceiling(spread * maxPairs) + 2;
    }

    /// <summary>H(i, 0). It stops falling where no pair could make up for the deletions.</summary>
    public int Border(int i) =>
        Origin + (int)Math.Max(Math.Round(weights.ChargedDeletions(i) * weights.ChargedDeletion * scale), -Largest - 1);

    private static int Whole(double weight) => weight > 0 ? Math.Max(1, (int)Math.Round(weight)) : 0;

    private double ErrorSpread(double factor)
    {
        double lowest = 0,
            highest = 0;
        foreach (
            var weight in (ReadOnlySpan<double>)
                [weights.Mismatch, weights.Match[0], weights.Match[1], weights.Match[2], weights.Match[3]]
        )
        {
            var error = Math.Max(weight * factor, 0) - Whole(weight * factor);
            (lowest, highest) = (Math.Min(lowest, error), Math.Max(highest, error));
        }

        return highest - lowest;
    }
}
