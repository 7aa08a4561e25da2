using System.Numerics;

namespace Tkf91.Reference;

/// <summary>The canonical maximum-likelihood alignment of two sequences.</summary>
/// <param name="LogScore">The natural logarithm of its likelihood.</param>
/// <param name="AlignedA">The first sequence, with <c>-</c> for each gap.</param>
/// <param name="AlignedB">The second sequence, with <c>-</c> for each gap.</param>
/// <param name="Path">The path that computed it; never <see cref="ComputePath.Auto"/>.</param>
/// <param name="OptimalCount">How many alignments are exactly as good, itself included; null unless asked for.</param>
public sealed record Alignment(
    double LogScore,
    string AlignedA,
    string AlignedB,
    ComputePath Path,
    BigInteger? OptimalCount
);
