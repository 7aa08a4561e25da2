using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Mums;

/// <summary>
/// The step of <see cref="SuffixArray"/> that derives the order of all suffixes from that of the valleys. Suffixes with
/// the same first symbol share a bucket, in which those that fall come before those that rise.
/// </summary>
internal readonly ref struct InducedSort<T>
    where T : unmanaged, IBinaryInteger<T>
{
    private readonly ReadOnlySpan<T> text;

    // 0 marks a free slot. It is also the first suffix, but that has no predecessor to place, so both are passed over.
    private readonly Span<int> suffixes;

    // The bucket of symbol c reaches from borders[c] to borders[c + 1], and next[c] is where it is being filled.
    private readonly int[] borders;
    private readonly int[] next;

    public InducedSort(ReadOnlySpan<T> text, int symbols, Span<int> suffixes)
    {
        this.text = text;
        this.suffixes = suffixes;
        next = new int[symbols];
        borders = new int[symbols + 1];
        for (var i = 0; i < text.Length; i++)
            borders[Symbol(i) + 1]++;
        for (var symbol = 0; symbol < symbols; symbol++)
            borders[symbol + 1] += borders[symbol];
    }

    /// <summary>Puts the valleys into <paramref name="order"/>, sorted by their text up to the next valley.</summary>
    public void SortPieces(ReadOnlySpan<int> valleys, Span<int> order)
    {
        PlaceValleys(valleys);
        PlaceFalling();
        PlaceRising(order);
        order[0] = text.Length - 1;
    }

    public void SortSuffixes(ReadOnlySpan<int> sortedValleys)
    {
        PlaceValleys(sortedValleys);
        PlaceFalling();
        PlaceRising(valleysMet: []);
    }

    private void PlaceValleys(ReadOnlySpan<int> valleys)
    {
        suffixes.Clear();
        borders.AsSpan(1).CopyTo(next);
        for (var i = valleys.Length - 1; i >= 0; i--)
        {
            Prefetch.At(text, valleys[Math.Max(i - Prefetch.Distance, 0)]);
            suffixes[--next[Symbol(valleys[i])]] = valleys[i];
        }
    }

    /// <summary>From the left, each suffix puts a predecessor that falls at the front of that one's bucket.</summary>
    private void PlaceFalling()
    {
        borders.AsSpan(..^1).CopyTo(next);
        for (var rank = 0; rank < suffixes.Length; rank++)
        {
            FetchAhead(rank + Prefetch.Distance);
            var suffix = suffixes[rank];
            if (suffix == 0)
                continue;

            // Only valleys and falling suffixes are placed yet, and an equal symbol before either of them falls.
            var before = Symbol(suffix - 1);
            var placed = before >= Symbol(suffix) ? 1 : 0;
            var slot = next[before];
            next[before] = slot + placed;
            PlaceIf(placed, slot, rank, suffix);
        }
    }

    /// <summary>From the right, each suffix puts a predecessor that rises at the back of that one's bucket.</summary>
    private void PlaceRising(Span<int> valleysMet)
    {
        borders.AsSpan(1).CopyTo(next);
        var free = valleysMet.Length - 1;
        for (var rank = suffixes.Length - 1; rank > 0; rank--)
        {
            FetchAhead(rank - Prefetch.Distance);
            var suffix = suffixes[rank];
            if (suffix == 0)
                continue;

            var symbol = Symbol(suffix);
            var before = Symbol(suffix - 1);
            var rises = rank >= next[symbol] ? 1 : 0;
            var placed = before < symbol + rises ? 1 : 0;
            var slot = next[before] - placed;
            next[before] = slot;
            PlaceIf(placed, slot, rank, suffix);
            if (free > 0)
            {
                valleysMet[free] = suffix;
                free -= rises & ~placed;
            }
        }
    }

    /// <summary>
    /// With 1, puts the suffix's predecessor into the slot, and with 0 writes the suffix back to its rank. On DNA a
    /// branch would be a coin toss.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PlaceIf(int placed, int slot, int rank, int suffix) =>
        suffixes[rank + placed * (slot - rank)] = suffix - placed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void FetchAhead(int rank)
    {
        if ((uint)rank < (uint)suffixes.Length)
            Prefetch.At(text, suffixes[rank]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Symbol(int position) => int.CreateTruncating(text[position]);
}
