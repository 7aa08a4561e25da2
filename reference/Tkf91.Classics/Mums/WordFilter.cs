using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Mums;

/// <summary>A set that may also claim a few words that it lacks: a Bloom filter, with one cell a word.</summary>
internal readonly struct WordFilter(int words)
{
    private const int BitsPerWord = 32;
    private const ulong Scrambler = 0x9E3779B97F4A7C15;

    private readonly ulong[] cells = new ulong[1 + (long)words * BitsPerWord / 64];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ulong word) => cells[Cell(word)] |= Bits(word);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MayHold(ulong word) => (Bits(word) & ~cells[Cell(word)]) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void FetchAhead(ulong word) => Prefetch.At<ulong>(cells, Cell(word));

    /// <summary>Spreads words evenly over that many places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Place(ulong word, int places) => (int)(((word * Scrambler) >> 32) * (ulong)places >> 32);

    private int Cell(ulong word) => Place(word, cells.Length);

    // A shift of 64 bits uses only the lowest six bits of its count.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(ulong word)
    {
        var hash = (int)((word * Scrambler) >> 12);
        return (1UL << hash) | (1UL << (hash >> 6)) | (1UL << (hash >> 12)) | (1UL << (hash >> 18));
    }
}
