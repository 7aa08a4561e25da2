namespace Tkf91.Classics.Blast;

/// <summary>Recognizes words in a text, and knows for each the positions in the queries that it hits.</summary>
internal abstract class WordIndex(int capacity)
{
    /// <summary>The empty list. Any other is the number of its first entry.</summary>
    public const int Nothing = 0;

    /// <summary>The letters that are scanned at a time.</summary>
    public const int Block = 1 << 19;

    private Entry[] entries = new Entry[capacity + 1];

    public int LongestList { get; private set; }

    public ref readonly Entry this[int list] => ref entries[list];

    /// <summary>Sets <c>lists[i]</c> to the list of the word that ends with <c>text[i]</c>.</summary>
    public abstract void Scan(ReadOnlySpan<byte> text, Span<int> lists);

    /// <summary>Puts a position before a list, as the entry of that number, which is unused and above 0.</summary>
    protected void Prepend(ref int list, int position, int entry)
    {
        if (entry == entries.Length)
            Array.Resize(ref entries, 2 * entries.Length);

        var size = entries[list].Size + 1;
        entries[entry] = new(position, Rest: list, size);
        LongestList = Math.Max(LongestList, size);
        list = entry;
    }

    /// <param name="Position">Where the query's word starts.</param>
    /// <param name="Rest">The list of the other positions.</param>
    /// <param name="Size">The number of positions, with this one.</param>
    public readonly record struct Entry(int Position, int Rest, int Size);
}
