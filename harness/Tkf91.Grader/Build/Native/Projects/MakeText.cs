namespace Tkf91.Grader.Build.Native;

/// <summary>The words, patterns and brackets of a Makefile.</summary>
internal static class MakeText
{
    public static string[] Words(string text) => text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>What <c>%</c> stands for in a word that fits the pattern, or null.</summary>
    public static string? Stem(string pattern, string word)
    {
        if (pattern.Split('%', 2) is not [var start, var end])
            return pattern == word ? "" : null;

        var fits =
            word.Length >= start.Length + end.Length
            && word.StartsWith(start, StringComparison.Ordinal)
            && word.EndsWith(end, StringComparison.Ordinal);
        return fits ? word[start.Length..^end.Length] : null;
    }

    public static string Substitute(string pattern, string replacement, string word) =>
        Stem(pattern, word) is { } stem ? replacement.Replace("%", stem) : word;

    public static string WithoutSuffix(string word) => word[..^Path.GetExtension(word).Length];

    /// <summary>Splits at a separator that is in no bracket.</summary>
    public static List<string> Split(string text, char separator, int most = int.MaxValue)
    {
        var parts = new List<string>();
        var start = 0;
        var depth = 0;
        for (var index = 0; index < text.Length && parts.Count + 1 < most; index++)
        {
            depth += Nesting(text[index]);
            if (text[index] != separator || depth != 0)
                continue;

            parts.Add(text[start..index]);
            start = index + 1;
        }

        return [.. parts, text[start..]];
    }

    /// <summary>The index of the last character of a reference, which is one character or a pair of brackets.</summary>
    /// <param name="start">The index after the dollar sign.</param>
    public static int EndOfReference(string text, int start)
    {
        var end = start;
        var depth = Nesting(text[start]);
        while (depth > 0 && end + 1 < text.Length)
        {
            end++;
            depth += Nesting(text[end]);
        }

        return end;
    }

    private static int Nesting(char letter) =>
        letter switch
        {
            '(' or '{' => 1,
            ')' or '}' => -1,
            _ => 0,
        };
}
