namespace Tkf91.Classics.Mums;

/// <summary>A rolling hash of each word. A block at a time, so that the filter's cells arrive before use.</summary>
internal ref struct WordHashes
{
    private const int Block = 256;
    private const ulong Base = 0xD1342543DE82EF95;

    private readonly ReadOnlySpan<char> letters;
    private readonly int wordLength;
    private readonly WordFilter filter;
    private readonly ulong[] block = new ulong[Block];
    private readonly ulong firstWeight = 1;

    // The hash of all but the last letter of the word that starts at next.
    private ulong begun;
    private int next;

    public WordHashes(ReadOnlySpan<char> letters, int wordLength, WordFilter filter)
    {
        this.letters = letters;
        (this.wordLength, this.filter) = (wordLength, filter);
        foreach (var letter in letters[..(wordLength - 1)])
        {
            begun = begun * Base + letter;
            firstWeight *= Base;
        }
    }

    public Span<ulong> Hashes { get; private set; }

    public bool ReadBlock()
    {
        Hashes = block.AsSpan(0, Math.Min(Block, letters.Length - wordLength + 1 - next));
        for (var i = 0; i < Hashes.Length; i++, next++)
        {
            var hash = begun * Base + letters[next + wordLength - 1];
            begun = hash - firstWeight * letters[next];
            Hashes[i] = hash;
            filter.FetchAhead(hash);
        }

        return !Hashes.IsEmpty;
    }
}
