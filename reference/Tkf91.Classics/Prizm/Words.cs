namespace Tkf91.Classics.Prizm;

/// <summary>Words of DNA as numbers, with two bits for each letter and the last letter lowest.</summary>
internal static class Words
{
    /// <summary>Stands for a word that has an N.</summary>
    public const int Unknown = -1;

    /// <summary>The word that starts at each position.</summary>
    public static int[] Of(ReadOnlySpan<char> letters, int length)
    {
        var words = new int[Math.Max(0, letters.Length - length + 1)];
        var mask = (1 << 2 * length) - 1;
        var (word, known) = (0, 0);
        for (var end = 0; end < letters.Length; end++)
        {
            // In ASCII, these two bits tell A, C, G and T apart.
            word = ((word << 2) | ((letters[end] >> 1) & 3)) & mask;
            known = letters[end] == 'N' ? 0 : known + 1;
            if (end >= length - 1)
                words[end - length + 1] = known >= length ? word : Unknown;
        }

        return words;
    }

    /// <summary>The number of letters that an exclusive or with this pattern changes.</summary>
    public static int Changes(int pattern) => int.PopCount((pattern | (pattern >> 1)) & 0x55555555);

    /// <summary>Every pattern that changes at most so many letters of a word.</summary>
    public static IEnumerable<int> Patterns(int length, int changes) =>
        length == 0 || changes == 0
            ? [0]
            : from letter in Enumerable.Range(0, 4)
            from rest in Patterns(length - 1, letter == 0 ? changes : changes - 1)
            select (letter << 2 * (length - 1)) | rest;
}
