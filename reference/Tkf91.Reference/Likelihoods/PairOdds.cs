using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The recurrence with free gaps. Dividing each cell of <see cref="PairFactors"/> by Start, and by Gap of every
/// letter consumed, leaves only the odds r of a pair against two gaps:
/// <code>
/// r(x, y) = Mismatch + [x = y]·Surplus(x)
/// T(0, j) = 1     F(i, j) = F(i, j−1) + r(a_i, b_j)·T(i−1, j−1)
/// F(i, 0) = 0     T(i, j) = T(i−1, j) + F(i, j)
/// </code>
/// So T is at least 1, and never falls along a row or a column.
/// </summary>
internal sealed class PairOdds
{
    /// <summary>
    /// Odds below 2^MinExponent count as 0, which keeps their products from underflowing. Over the 2^36 cells of
    /// the largest table, that changes T by less than one part in 2^63.
    /// </summary>
    public const int MinExponent = -100;

    /// <param name="edge">An edge longer than 0, so that gaps are possible.</param>
    public PairOdds(EdgeTerms edge)
    {
        var perTwoGaps = edge.Gamma / (edge.Birth * edge.Birth);
        var unrelated = edge.Survival * edge.Redrawn + edge.Replacement;
        var inherited = edge.Survival * edge.Kept;
        Mismatch = Narrow(perTwoGaps * unrelated);
        Surplus = [.. edge.Pi.Select(frequency => Narrow(perTwoGaps * inherited / frequency))];
        Largest = Mismatch + Surplus.Max();
    }

    public double Mismatch { get; }

    /// <summary>By letter.</summary>
    public double[] Surplus { get; }

    /// <summary>The largest r, which is infinity if it is beyond the range of a double.</summary>
    public double Largest { get; }

    private static double Narrow(WideNumber odds) => odds.Exponent < MinExponent ? 0 : odds.ToDouble();
}
