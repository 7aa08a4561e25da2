using System.Numerics;
using System.Runtime.InteropServices;

namespace Tkf91.Classics.Prizm;

/// <summary>
/// Finds the stretches of a genome that hold a word with up to two mismatches. A stretch is half a block.
/// </summary>
/// <remarks>
/// Nearly all of a word's neighbours are absent, so a bit for each possible word says that first. The 64 words that
/// have the same head and differ only in their tail, the last three letters, share a number, and one mask tests them.
/// </remarks>
internal sealed class WordIndex
{
    /// <summary>A word is kept for its first stretches only, or repeats would take quadratic time.</summary>
    public const int MostStretches = 32;

    private const int TailLetters = 3;
    private const int TailBits = 2 * TailLetters;
    private const int Tails = 1 << TailBits;

    // By the mismatches allowed and by a tail: a bit for each tail that is so near to it.
    private static readonly ulong[][] NearTails = [TailsWithin(0), TailsWithin(1), TailsWithin(2)];

    private readonly int[][] headPatterns;
    private readonly ulong[] gathered;
    private readonly List<int> near = [];
    private readonly ulong[] isPresent;

    // Present words are numbered in order. These say how many precede a head, and where each one's stretches begin.
    private readonly int[] wordsBefore;
    private readonly int[] firstStretch;
    private readonly int[] stretches;

    public WordIndex(string genome, int wordLength, int stretchLength)
    {
        var patterns = Words.Patterns(wordLength - TailLetters, Levels.Count - 1).ToLookup(Words.Changes);
        headPatterns =
        [
            [.. patterns[0]],
            [.. patterns[1]],
            [.. patterns[2]],
        ];
        gathered = new ulong[headPatterns[^1].Length];
        isPresent = new ulong[1 << (2 * wordLength - TailBits)];
        wordsBefore = new int[isPresent.Length];
        firstStretch = new int[genome.Length + 1];
        stretches = new int[genome.Length];
        Fill(SortedEntries(genome, wordLength, stretchLength));
    }

    /// <summary>Adds the stretches to a list, in no order and perhaps repeatedly.</summary>
    public void Find(int word, int mismatches, List<int> found)
    {
        near.Clear();
        for (var inHead = 0; inHead <= mismatches; inHead++)
            AddPresent(word >> TailBits, headPatterns[inHead], NearTails[mismatches - inHead][word % Tails]);

        // Each of the first two loops reads one large table and has no branch, so its reads wait for memory together.
        var numbers = CollectionsMarshal.AsSpan(near);
        foreach (ref var number in numbers)
            number = NumberOf(word: number);
        foreach (var number in numbers)
            found.Add(stretches[firstStretch[number]]);

        foreach (var number in numbers)
        {
            for (var index = firstStretch[number] + 1; index < firstStretch[number + 1]; index++)
                found.Add(stretches[index]);
        }
    }

    private static ulong[] TailsWithin(int mismatches)
    {
        var masks = new ulong[Tails];
        foreach (var pattern in Words.Patterns(TailLetters, mismatches))
        {
            for (var tail = 0; tail < Tails; tail++)
                masks[tail] |= 1UL << (tail ^ pattern);
        }

        return masks;
    }

    /// <summary>Each has a word in its upper half, and a stretch in its lower one.</summary>
    private static long[] SortedEntries(string genome, int wordLength, int stretchLength)
    {
        var words = Words.Of(genome, wordLength);
        var entries = new long[words.Length];
        for (var position = 0; position < words.Length; position++)
            entries[position] = ((long)words[position] << 32) + position / stretchLength;

        Array.Sort(entries);
        return entries;
    }

    private void Fill(long[] entries)
    {
        var (words, kept) = (0, 0);
        foreach (var entry in entries)
        {
            var (word, stretch) = ((int)(entry >> 32), (int)entry);
            if (word == Words.Unknown)
                continue;

            var (head, tail) = (word >> TailBits, 1UL << (word % Tails));
            if (isPresent[head] == 0)
                wordsBefore[head] = words;

            if ((isPresent[head] & tail) == 0)
                words++;
            else if (stretches[kept - 1] == stretch || kept - firstStretch[words - 1] == MostStretches)
                continue;

            isPresent[head] |= tail;
            stretches[kept++] = stretch;
            firstStretch[words] = kept;
        }
    }

    private void AddPresent(int head, int[] patterns, ulong nearTails)
    {
        var present = isPresent;
        var tails = gathered.AsSpan(0, patterns.Length);
        for (var index = 0; index < tails.Length; index++)
            tails[index] = present[head ^ patterns[index]] & nearTails;

        for (var index = 0; index < tails.Length; index++)
        {
            for (var left = tails[index]; left != 0; left &= left - 1)
                near.Add(((head ^ patterns[index]) << TailBits) + BitOperations.TrailingZeroCount(left));
        }
    }

    private int NumberOf(int word)
    {
        var (head, lowerTails) = (word >> TailBits, (1UL << (word % Tails)) - 1);
        return wordsBefore[head] + BitOperations.PopCount(isPresent[head] & lowerTails);
    }
}
