using System.Runtime.CompilerServices;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The recurrence of <see cref="PairFactors"/> in <see cref="WideNumber"/>s, rule for rule: the oracle for the
/// fast paths, and the source of goldens. No term is negative, so the longest input loses about 20 of its 100 bits.
/// </summary>
internal static class PreciseRecurrence
{
    public static WideNumber Likelihood(PairFactors factors, string a, string b, AlignOptions options)
    {
        int[] letters = [0, 1, 2, 3];
        var gap = Array.ConvertAll(letters, factors.Gap);
        var pair = Array.ConvertAll(letters, x => Array.ConvertAll(letters, y => factors.Pair(x, y)));

        var total = new WideNumber[b.Length + 1];
        total[0] = factors.Start;
        for (var j = 1; j <= b.Length; j++)
            total[j] = total[j - 1] * gap[Dna.Code(b[j - 1])];

        for (var i = 0; i < a.Length; i++)
        {
            options.Checkpoint(i, a.Length);
            var x = Dna.Code(a[i]);
            AdvanceRow(total, b, pair[x], gap, deletion: gap[x]);
        }

        return total[b.Length];
    }

    /// <summary>Turns T(i−1, ·) into T(i, ·).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AdvanceRow(
        WideNumber[] total,
        string b,
        WideNumber[] pair,
        WideNumber[] gap,
        WideNumber deletion
    )
    {
        var diagonal = total[0];
        var f = WideNumber.Zero;
        total[0] *= deletion;
        for (var j = 1; j <= b.Length; j++)
        {
            var y = Dna.Code(b[j - 1]);
            var above = total[j];
            f = pair[y] * diagonal + gap[y] * f;
            total[j] = f + deletion * above;
            diagonal = above;
        }
    }
}
