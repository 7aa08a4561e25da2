namespace Tkf91.Classics.Mums;

/// <summary>How many symbols each suffix shares with the one before it in sorted order: the LCP array.</summary>
internal static class SharedPrefixes
{
    /// <summary>By rank, with a 0 for the first suffix and another after the last.</summary>
    public static int[] InOrder(ReadOnlySpan<byte> text, ReadOnlySpan<int> suffixes)
    {
        var byPosition = ByPosition(text, suffixes);
        var byRank = new int[suffixes.Length + 1];
        for (var rank = 1; rank < suffixes.Length; rank++)
            byRank[rank] = byPosition[suffixes[rank]];
        return byRank;
    }

    /// <summary>A suffix shares at most one symbol less than the one a position earlier, so this is linear.</summary>
    private static int[] ByPosition(ReadOnlySpan<byte> text, ReadOnlySpan<int> suffixes)
    {
        // Each entry holds the neighbouring suffix until it is replaced by the length shared with it.
        var entries = new int[text.Length];
        for (var rank = 1; rank < suffixes.Length; rank++)
            entries[suffixes[rank]] = suffixes[rank - 1];

        var length = 0;
        for (var position = 0; position < text.Length - 1; position++)
        {
            Prefetch.At(text, entries[Math.Min(position + Prefetch.Distance, text.Length - 1)] + length);
            var neighbour = entries[position];
            length += text[(position + length)..].CommonPrefixLength(text[(neighbour + length)..]);
            entries[position] = length;
            length = Math.Max(length - 1, 0);
        }

        return entries;
    }
}
