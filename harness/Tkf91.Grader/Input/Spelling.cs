using System.Text.Json;

namespace Tkf91.Grader.Input;

/// <summary>How names are written for users.</summary>
internal static class Spelling
{
    /// <summary>As in JSON: <c>BuildFailed</c> is <c>build-failed</c>.</summary>
    public static string Kebab(Enum value) => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{count:N0} {noun}s";

    /// <summary>The name that shares the most pairs of neighbouring letters with <paramref name="typed"/>.</summary>
    public static string Closest(string typed, IEnumerable<string> names)
    {
        static HashSet<(char, char)> Pairs(string text) => [.. $" {text}".Zip($"{text} ")];
        var pairs = Pairs(typed.ToLowerInvariant());
        return names.MaxBy(name => (double)Pairs(name).Count(pairs.Contains) / (name.Length + typed.Length))!;
    }
}
