using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>Evaluates the functions that everyday project files call. Any other call stays as it is written.</summary>
internal static partial class PropertyFunctions
{
    /// <param name="valueOf">Gives a property's value.</param>
    public static string Evaluate(string text, Func<string, string> valueOf)
    {
        var withTexts = OnProperty().Replace(text, call => OfText(call, valueOf) ?? call.Value, count: 100);
        return OfMsBuild().Replace(withTexts, call => OfBuild(call) ?? call.Value);
    }

    private static string[] ArgumentsOf(Match call) =>
        [.. call.Groups["arguments"].Value.Split(',').Select(argument => argument.Trim(' ', '\'', '"', '`'))];

    private static string? OfText(Match call, Func<string, string> valueOf)
    {
        var value = valueOf(call.Groups["property"].Value);
        return (call.Groups["name"].Value.ToLowerInvariant(), ArgumentsOf(call)) switch
        {
            ("startswith", [var start]) => $"{value.StartsWith(start, StringComparison.Ordinal)}",
            ("endswith", [var end]) => $"{value.EndsWith(end, StringComparison.Ordinal)}",
            ("contains", [var part]) => $"{value.Contains(part)}",
            ("tolower" or "tolowerinvariant", _) => value.ToLowerInvariant(),
            ("toupper" or "toupperinvariant", _) => value.ToUpperInvariant(),
            _ => null,
        };
    }

    private static string? OfBuild(Match call) =>
        (call.Groups["name"].Value.ToLowerInvariant(), ArgumentsOf(call)) switch
        {
            ("isosplatform", [var system]) => $"{system.Equals("Linux", StringComparison.OrdinalIgnoreCase)}",
            ("isosunixlike", _) => $"{true}",
            ("istargetframeworkcompatible", [var own, var least]) => $"{IsCompatible(own, least)}",
            _ => null,
        };

    private static bool IsCompatible(string own, string least) =>
        ProjectSettings.ReleaseOf(least) is { } release
            ? ProjectSettings.ReleaseOf(own) >= release
            : own == least || least.StartsWith("netstandard", StringComparison.Ordinal);

    [GeneratedRegex(@"\$\((?<property>[\w-]+)\.(?<name>\w+)\((?<arguments>[^()]*)\)\)", RegexOptions.NonBacktracking)]
    private static partial Regex OnProperty();

    [GeneratedRegex(
        @"\$\(\[MSBuild\]::(?<name>\w+)\((?<arguments>[^()]*)\)\)",
        RegexOptions.IgnoreCase | RegexOptions.NonBacktracking
    )]
    private static partial Regex OfMsBuild();
}
