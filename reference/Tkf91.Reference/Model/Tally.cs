using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Model;

/// <summary>
/// The six counts that fix an alignment's score exactly: its pairs, its matches in each of four classes of
/// equally frequent letters, and its charged leading deletions. Packed three to a word, so that tallies add fast.
/// </summary>
internal readonly record struct Tally(ulong Totals, ulong Classes)
{
    private const int Bits = 21;
    private const int Mask = (1 << Bits) - 1;

    public static Tally Mismatch => new(1, 0);

    public int Pairs => (int)Totals & Mask;

    public int ChargedDeletions => (int)(Totals >> (2 * Bits));

    /// <summary>One match's part of <see cref="Classes"/>. The last class is what the other three leave over.</summary>
    public static ulong ClassUnit(int matchClass) => matchClass == 3 ? 0 : 1UL << (matchClass * Bits);

    public static Tally OfMatches(int count, ulong classes) => new((ulong)count * (1 + (1UL << Bits)), classes);

    public static Tally OfChargedDeletions(int count) => new((ulong)count << (2 * Bits), 0);

    public static Tally operator +(Tally x, Tally y) => new(x.Totals + y.Totals, x.Classes + y.Classes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Matches(int matchClass) =>
        matchClass == 3 ? ((int)(Totals >> Bits) & Mask) - Field(0) - Field(1) - Field(2) : Field(matchClass);

    private int Field(int index) => (int)(Classes >> (index * Bits)) & Mask;
}
