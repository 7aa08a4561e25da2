using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Tkf91.Classics.Mums;

namespace Tkf91.Classics.Blast;

/// <summary>
/// The automaton for exact words of DNA. A genome's <see cref="WordAutomaton"/> would take gigabytes, so here the state
/// is simply the last letters, two bits each. A transition is a shift, and a hash table says which ones accept.
/// </summary>
internal sealed class WordTable : WordIndex
{
    public const int MaxLength = 31;

    private const int Parts = 256;
    private const int CachedSlots = 1 << 16;

    private readonly int wordLength;
    private readonly Slot[] slots;
    private Occurrence[] batch = [];

    public WordTable(byte[] queries, int wordLength)
        : base(queries.Length)
    {
        this.wordLength = wordLength;

        // While the table fits the cache it can afford to be sparse, so that most words meet a free slot at once.
        var mostWords = Math.Min(queries.Length, 1L << (2 * Math.Min(wordLength, 16)));
        slots = new Slot[Math.Max(2 * mostWords, Math.Min(32 * mostWords, CachedSlots))];
        for (var start = 0; start < queries.Length; start += Block)
        {
            var words = WordsOf(queries.AsSpan(start, Math.Min(Block + wordLength - 1, queries.Length - start)));
            for (var i = 0; i < words.Length; i++)
            {
                ref var slot = ref SlotOf(words, i);
                slot.Word = words[i].Word;

                // Entries in the order of the queries are read in that order along a match.
                var position = start + words[i].Last + 1 - wordLength;
                Prepend(ref slot.List, position, entry: position);
            }
        }
    }

    public override void Scan(ReadOnlySpan<byte> text, Span<int> lists)
    {
        if (slots.Length <= CachedSlots)
            ScanInOrder(text, lists);
        else
            ScanByParts(text, lists);
    }

    private void ScanInOrder(ReadOnlySpan<byte> text, Span<int> lists)
    {
        var reader = new WordReader(wordLength);
        for (var i = 0; i < text.Length; i++)
            lists[i] = reader.Completes(text[i]) ? SlotOf(reader.Word).List : Nothing;
    }

    private void ScanByParts(ReadOnlySpan<byte> text, Span<int> lists)
    {
        lists.Clear();
        var words = WordsOf(text);
        for (var i = 0; i < words.Length; i++)
            lists[words[i].Last] = SlotOf(words, i).List;
    }

    /// <summary>
    /// The words of a text, grouped by the part of the table that they belong to. A genome's table outgrows the caches,
    /// and to read it at random would make each letter cost more the more letters there are.
    /// </summary>
    private ReadOnlySpan<Occurrence> WordsOf(ReadOnlySpan<byte> text)
    {
        if (batch.Length < text.Length)
            batch = new Occurrence[text.Length];

        Span<int> next = new int[Parts + 1];
        var reader = new WordReader(wordLength);
        foreach (var letter in text)
        {
            if (reader.Completes(letter))
                next[Place(reader.Word, Parts) + 1]++;
        }

        for (var part = 0; part < Parts; part++)
            next[part + 1] += next[part];

        reader = new(wordLength);
        for (var i = 0; i < text.Length; i++)
        {
            if (reader.Completes(text[i]))
                batch[next[Place(reader.Word, Parts)]++] = new(reader.Word, i);
        }

        return batch.AsSpan(0, next[Parts]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ReadOnlySpan<Occurrence> words, int i)
    {
        // The search for a slot often runs on into the next cache line.
        var ahead = Place(words[Math.Min(i + Prefetch.Distance, words.Length - 1)].Word, slots.Length);
        Prefetch.At<Slot>(slots, ahead);
        Prefetch.At<Slot>(slots, ahead + 4);
        return ref SlotOf(words[i].Word);
    }

    /// <summary>A word's slot, or the free one where it would go. At most half of the slots are taken.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Slot SlotOf(ulong word)
    {
        var index = Place(word, slots.Length);
        while (slots[index].List != Nothing && slots[index].Word != word)
            index = index + 1 < slots.Length ? index + 1 : 0;
        return ref slots[index];
    }

    private static int Place(ulong word, int places) => WordFilter.Place(word, places);

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private struct Slot
    {
        public ulong Word;
        public int List;
    }

    [StructLayout(LayoutKind.Sequential, Pack = 4)]
    private readonly record struct Occurrence(ulong Word, int Last);

    private struct WordReader(int wordLength)
    {
        private readonly ulong mask = (1UL << (2 * wordLength)) - 1;
        private readonly int wordLength = wordLength;
        private int known;

        public ulong Word { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Completes(byte letter)
        {
            Word = ((Word << 2) | (letter & 3u)) & mask;
            known = letter < LetterScores.Unknown ? known + 1 : 0;
            return known >= wordLength;
        }
    }
}
