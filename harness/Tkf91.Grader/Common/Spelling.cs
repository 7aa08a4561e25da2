using System.Text;
using System.Text.Json;

namespace Tkf91.Grader.Common;

/// <summary>How names are written for users.</summary>
internal static class Spelling
{
    /// <summary>As in JSON: <c>BuildFailed</c> is <c>build-failed</c>.</summary>
    public static string Kebab(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>One word of a command, quoted if a shell would otherwise change it.</summary>
    public static string ForShell(string word)
    {
        if (word.Length == 0)
            return "\"\"";

        var isPlain = word.All(letter => char.IsLetterOrDigit(letter) || "-+_=.,:/".Contains(letter));
        return isPlain ? word : $"'{word.Replace("'", @"'\''")}'";
    }

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    /// <summary>Whether two names are the same letter for letter, however Unicode spells their accents.</summary>
    public static bool AreSame(string first, string second) => Accents.Decompose(first) == Accents.Decompose(second);

    /// <summary>
    /// A name without what differs between two ways to type it: case, spaces, punctuation and accents.
    /// </summary>
    public static string Plain(string name)
    {
        // Normalize does nothing without ICU, but a code page that lacks an accented letter gives the bare one for it.
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;
        char Bare(char letter)
        {
            var bare = (char)cyrillic.GetBytes([letter])[0];
            return char.IsAsciiLetter(bare) ? bare : letter;
        }

        return string.Concat(name.Where(char.IsLetterOrDigit).Select(Bare)).ToLowerInvariant();
    }

    public static string Closest(string typed, IEnumerable<string> names) =>
        names.MaxBy(name => Likeness(typed, name))!;

    /// <summary>
    /// The pairs of neighbouring letters that two names share, for each letter that they have: about 0.5 for equal
    /// names.
    /// </summary>
    public static double Likeness(string first, string second)
    {
        static HashSet<(char, char)> Pairs(string text) =>
            [.. $" {text}".ToLowerInvariant().Zip($"{text} ".ToLowerInvariant())];

        var shared = Pairs(first).Intersect(Pairs(second)).Count();
        return (double)shared / Math.Max(1, first.Length + second.Length);
    }
}
