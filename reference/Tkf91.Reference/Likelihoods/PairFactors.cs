using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The factors of the sum over all alignments. T(i, j) is the likelihood of the first i letters of A and the first
/// j of B, and F(i, j) is the part of it that does not end in a deletion. With x = a_i and y = b_j:
/// <code>
/// F(0, 0) = Start
/// F(i, j) = Pair(x, y)·T(i−1, j−1) + Gap(y)·F(i, j−1)
/// T(i, j) = F(i, j) + Gap(x)·T(i−1, j)
/// </code>
/// </summary>
internal sealed class PairFactors(EdgeTerms edge)
{
    public EdgeTerms Edge => edge;

    public WideNumber Start => edge.OneMinusGamma * edge.NoBirth;

    /// <summary>An insertion weighs B·π and a deletion γ·π·E, which is the same number.</summary>
    public WideNumber Gap(int letter) => edge.Birth * edge.Pi[letter];

    /// <summary>The link of x survives and shows y, or dies and leaves y as its first descendant.</summary>
    public WideNumber Pair(int x, int y) =>
        edge.Gamma * edge.Pi[x] * (edge.Survival * edge.Substitution(x, y) + edge.Replacement * edge.Pi[y]);
}
