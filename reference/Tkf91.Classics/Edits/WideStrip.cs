using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Classics.Edits;

/// <summary>
/// Eight <see cref="WordStrip"/>s at once, in two vectors. Each word runs one column behind the word above it, whose
/// result it needs. One vector holds the even words and one the odd, so that only half of the results change lanes.
/// </summary>
internal sealed unsafe class WideStrip(int letters)
{
    public const int Height = Words * WordStrip.Height;

    private const int Words = 8;
    private const int Lag = Words - 1;

    // For each letter, the even words and then the odd. One more letter, which matches nothing, pads the columns.
    private readonly ulong[] rowsOfLetter = new ulong[(letters + 1) * Words];
    private int[] offsets = [];

    public static bool IsSupported => Avx2.IsSupported;

    /// <inheritdoc cref="WordStrip.Cross"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cross(ReadOnlySpan<char> down, ReadOnlySpan<char> across, Span<byte> steps)
    {
        for (var row = 0; row < Height; row++)
            rowsOfLetter[Place(down[row], row)] |= 1UL << row;

        Spell(across);
        fixed (ulong* table = rowsOfLetter)
        fixed (int* columns = &offsets[Lag])
        fixed (byte* first = steps)
            Sweep(table, columns, first, steps.Length);

        for (var row = 0; row < Height; row++)
            rowsOfLetter[Place(down[row], row)] = 0;
    }

    private static int Place(char letter, int row) => letter * Words + (row >> 7) + (row >> 6 & 1) * 4;

    /// <summary>Notes where each column's letter is in the table. On the padding, a word waits unchanged.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Spell(ReadOnlySpan<char> across)
    {
        if (offsets.Length < across.Length + 2 * Lag)
            offsets = new int[2 * (across.Length + Lag)];

        offsets.AsSpan(0, Lag).Fill(letters * Words);
        var columns = offsets.AsSpan(Lag, across.Length);
        for (var column = 0; column < across.Length; column++)
            columns[column] = across[column] * Words;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void Sweep(ulong* table, int* columns, byte* steps, int count)
    {
        var (evenRises, evenFalls) = (Vector256<ulong>.AllBitsSet, Vector256<ulong>.Zero);
        var (oddRises, oddFalls) = (evenRises, evenFalls);
        var (belowEven, belowOdd) = (Vector256<ulong>.Zero, Vector256<ulong>.Zero);
        for (nint column = 0; column < count + Lag; column++)
        {
            var entering = Vector256.CreateScalarUnsafe(column < count ? steps[column] : 0u);
            var aboveEven = Avx2.Blend(belowOdd.AsUInt32(), entering, 0b1).AsUInt64();
            var odd = Step(Matches(table + 4, columns + column - 1), belowEven, ref oddRises, ref oddFalls);
            belowEven = Step(Matches(table, columns + column), aboveEven, ref evenRises, ref evenFalls);

            // Each odd word's result moves to the lane of the next even word, and the last one's to lane 0.
            belowOdd = Avx2.Permute4x64(odd, 0b10_01_00_11);
            if (column >= Lag)
                steps[column - Lag] = (byte)belowOdd.ToScalar();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Matches(ulong* table, int* column)
    {
        var upper = Avx2.Blend(Rows(table, column[0]), Rows(table, column[-2]), 0b0000_1100);
        var lower = Avx2.Blend(Rows(table, column[-4]), Rows(table, column[-6]), 0b1100_0000);
        return Avx2.Blend(upper, lower, 0b1111_0000).AsUInt64();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<uint> Rows(ulong* table, int offset) => Vector256.Load(table + offset).AsUInt32();

    /// <summary>One column, exactly as in <see cref="WordStrip.Cross"/>. Returns the step below each word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ulong> Step(
        Vector256<ulong> matches,
        Vector256<ulong> above,
        ref Vector256<ulong> rises,
        ref Vector256<ulong> falls
    )
    {
        var fallAbove = above >>> 1;
        var seeds = matches | fallAbove;
        var level = (((seeds & rises) + rises) ^ rises) | (seeds | falls);
        var risesAcross = falls | ~(level | rises);
        var fallsAcross = level & rises;
        var below = risesAcross >>> 63 | fallsAcross >>> 63 << 1;

        risesAcross = risesAcross << 1 | (above & Vector256<ulong>.One);
        fallsAcross = fallsAcross << 1 | fallAbove;
        rises = fallsAcross | ~(level | risesAcross);
        falls = level & risesAcross;
        return below;
    }
}
