namespace Tkf91.Classics.Mums;

/// <summary>Finds the maximal unique matches of two sequences, in linear time and about 15 bytes a letter.</summary>
public static class MumFinder
{
    /// <summary>The most letters that the two sequences may have together.</summary>
    public const int MaxLetters = 100_000_000;

    // They are no letters and they differ, so no match can run over one.
    private const byte SeparatorA = 1;
    private const byte SeparatorB = 2;
    private const int Symbols = 128;

    /// <summary>All matches of at least that length, by their start in <paramref name="a"/>.</summary>
    /// <remarks>Letters are compared as they are. Occurrences that overlap count against uniqueness.</remarks>
    /// <exception cref="ClassicsInputException">
    /// A character is not printable ASCII, the sequences are too long, or the length is below 1.
    /// </exception>
    public static IReadOnlyList<Mum> Find(string a, string b, int minLength)
    {
        Check(a, b, minLength);
        return Among(a, b, minLength);
    }

    internal static void Check(string a, string b, int minLength)
    {
        ArgumentNullException.ThrowIfNull(a);
        ArgumentNullException.ThrowIfNull(b);
        if (minLength < 1)
            throw new ClassicsInputException($"The minimum length of a match must be at least 1, not {minLength}.");

        var letters = (long)a.Length + b.Length;
        if (letters > MaxLetters)
        {
            throw new ClassicsInputException(
                $"The sequences have {letters:N0} letters together, and the suffix array takes {MaxLetters:N0}. "
                    + "Compare them a part at a time, or search the longer one with blast."
            );
        }

        CheckLetters(a, "A");
        CheckLetters(b, "B");
    }

    internal static List<Mum> Among(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int minLength)
    {
        if (minLength > Math.Min(a.Length, b.Length))
            return [];

        var inA = SharedRegions.Of(a, b, minLength);
        var inB = SharedRegions.Of(b, a, minLength);
        var border = inA.WrittenLength;
        var text = new byte[border + inB.WrittenLength + 1];
        inA.Write(a, text.AsSpan(..border), SeparatorA);
        inB.Write(b, text.AsSpan(border..^1), SeparatorB);

        var matches = InText(text, border, minLength);
        matches.Sort((left, right) => left.StartA.CompareTo(right.StartA));
        return matches.ConvertAll(match => new Mum(
            inA.Original(match.StartA),
            inB.Original(match.StartB),
            match.Length
        ));
    }

    /// <summary>
    /// In a suffix tree, a unique match is a node with just two leaves, one from each sequence. In the suffix array,
    /// those leaves are neighbours that share more with each other than with the suffixes on either side.
    /// </summary>
    /// <param name="text">A, and B from the border on, each with a separator of its own after it. Then a 0.</param>
    /// <param name="border">Where B begins.</param>
    /// <param name="minLength">The length of the shortest match.</param>
    private static List<Mum> InText(byte[] text, int border, int minLength)
    {
        var suffixes = SuffixArray.Of(text, Symbols);
        var shared = SharedPrefixes.InOrder(text, suffixes);
        var matches = new List<Mum>();
        for (var rank = 1; rank < suffixes.Length; rank++)
        {
            var length = shared[rank];
            if (length < minLength || length <= shared[rank - 1] || length <= shared[rank + 1])
                continue;

            var first = Math.Min(suffixes[rank - 1], suffixes[rank]);
            var second = Math.Max(suffixes[rank - 1], suffixes[rank]);
            var inBoth = first < border && second >= border;
            if (inBoth && (first == 0 || second == border || text[first - 1] != text[second - 1]))
                matches.Add(new(first, second - border, length));
        }

        return matches;
    }

    private static void CheckLetters(string sequence, string name)
    {
        var position = sequence.AsSpan().IndexOfAnyExceptInRange('!', '~');
        if (position >= 0)
        {
            throw new ClassicsInputException(
                $"Character {position + 1} of {name} is U+{(int)sequence[position]:X4}, which is not a letter."
            );
        }
    }
}
