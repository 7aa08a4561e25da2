using System.Text.Json;

namespace Tkf91.Grader.Input;

/// <summary>How names are written for users.</summary>
internal static class Spelling
{
    /// <summary>As in JSON: <c>BuildFailed</c> is <c>build-failed</c>.</summary>
    public static string Kebab(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    public static string Closest(string typed, IEnumerable<string> names) => names.MaxBy(name => Likeness(typed, name))!;

    /// <summary>The pairs of neighbouring letters that two names share, for each letter that they have: about 0.5 for equal names.</summary>
    public static double Likeness(string first, string second)
    {
        static HashSet<(char, char)> Pairs(string text) => [.. $" {text}".ToLowerInvariant().Zip($"{text} ".ToLowerInvariant())];
        return (double)Pairs(first).Intersect(Pairs(second)).Count() / Math.Max(1, first.Length + second.Length);
    }
}
