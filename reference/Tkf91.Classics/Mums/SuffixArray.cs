using System.Numerics;

namespace Tkf91.Classics.Mums;

/// <summary>
/// Sorts the suffixes of a text in linear time, by induced sorting (SA-IS). A suffix <i>rises</i> if it is smaller than
/// the next one and <i>falls</i> otherwise, and a <i>valley</i> rises after one that falls. The order of the valleys
/// implies that of all suffixes, and comes from the same problem on a text of at most half the length.
/// </summary>
internal static class SuffixArray
{
    /// <param name="text">Its last symbol is 0, and no other is.</param>
    /// <param name="symbols">Every symbol is below this.</param>
    public static int[] Of(ReadOnlySpan<byte> text, int symbols)
    {
        var suffixes = new int[text.Length];
        Sort(text, symbols, suffixes);
        return suffixes;
    }

    private static void Sort<T>(ReadOnlySpan<T> text, int symbols, Span<int> suffixes)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (text.Length == 1)
            return;

        var valleys = Valleys(text);
        var sorter = new InducedSort<T>(text, symbols, suffixes);

        // From valleys in any order, one pass sorts the pieces of text that reach from each valley to the next.
        var order = new int[valleys.Length];
        sorter.SortPieces(valleys, order);
        var names = Names(text, valleys, order, scratch: suffixes, out var distinct);
        if (distinct < valleys.Length)
        {
            Sort<int>(names, distinct, order);
            foreach (ref var entry in order.AsSpan())
                entry = valleys[entry];
        }

        sorter.SortSuffixes(order);
    }

    private static ReadOnlySpan<int> Valleys<T>(ReadOnlySpan<T> text)
        where T : unmanaged, IBinaryInteger<T>
    {
        var valleys = new int[text.Length / 2 + 1];
        var free = valleys.Length - 1;
        var rises = true;
        for (var i = text.Length - 1; i > 0; i--)
        {
            // On DNA a branch here would be a coin toss, so each position is written, and only a valley is kept.
            var previousRises = (text[i - 1] < text[i]) | ((text[i - 1] == text[i]) & rises);
            valleys[free] = i;
            free -= (rises & !previousRises) ? 1 : 0;
            rises = previousRises;
        }

        return valleys.AsSpan(free + 1);
    }

    /// <summary>The shorter text: for each valley, the rank of its piece among the distinct pieces.</summary>
    private static int[] Names<T>(
        ReadOnlySpan<T> text,
        ReadOnlySpan<int> valleys,
        ReadOnlySpan<int> order,
        Span<int> scratch,
        out int distinct
    )
        where T : unmanaged, IBinaryInteger<T>
    {
        // Valleys are never adjacent, so each has a slot at half its position: first for its length, then its name.
        for (var i = 0; i < valleys.Length; i++)
            scratch[valleys[i] / 2] = i + 1 < valleys.Length ? valleys[i + 1] - valleys[i] + 1 : 1;

        distinct = 0;
        ReadOnlySpan<T> previous = [];
        for (var rank = 0; rank < order.Length; rank++)
        {
            var ahead = order[Math.Min(rank + Prefetch.Distance, order.Length - 1)];
            Prefetch.At(text, ahead);
            Prefetch.At<int>(scratch, ahead / 2);

            var valley = order[rank];
            var piece = text.Slice(valley, scratch[valley / 2]);
            distinct += piece.SequenceEqual(previous) ? 0 : 1;
            scratch[valley / 2] = distinct - 1;
            previous = piece;
        }

        var names = new int[valleys.Length];
        for (var i = 0; i < names.Length; i++)
            names[i] = scratch[valleys[i] / 2];
        return names;
    }
}
