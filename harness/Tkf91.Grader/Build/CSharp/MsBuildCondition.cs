using System.Text.RegularExpressions;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>Evaluates the everyday conditions of a project file. One that needs more is false.</summary>
internal static partial class MsBuildCondition
{
    /// <param name="expand">Puts in the values of properties.</param>
    /// <param name="exists">Whether the submission has a file.</param>
    public static bool Holds(string condition, Func<string, string> expand, Predicate<string> exists)
    {
        // Each test is replaced by its result, and then each bracket by its own, from the inside out.
        var text = Exists().Replace(expand(condition), match => $"{exists(match.Groups["path"].Value)}");
        text = Comparison()
            .Replace(text, match =>
            {
                var isEqual = Value(match.Groups["left"])
                    .Equals(Value(match.Groups["right"]), StringComparison.OrdinalIgnoreCase);
                return $" {isEqual == (match.Groups["sign"].Value == "==")} ";
            });
        while (Bracket().IsMatch(text))
            text = Bracket().Replace(text, match => $" {Combine(match.Groups["inside"].Value)} ");
        return Combine(text);
    }

    private static string Value(Group operand) => operand.Value.Trim('\'').Trim();

    private static bool Combine(string results) =>
        results
            .ToLowerInvariant()
            .Split(" or ")
            .Any(alternative =>
                alternative.Split(" and ").All(term => term.Replace(" ", "").Replace("'", "") is "true" or "!false")
            );

    [GeneratedRegex(@"Exists\s*\(\s*'(?<path>[^']*)'\s*\)", RegexOptions.IgnoreCase | RegexOptions.NonBacktracking)]
    private static partial Regex Exists();

    [GeneratedRegex(
        @"(?<left>'[^']*'|[\w.]*)\s*(?<sign>==|!=)\s*(?<right>'[^']*'|[\w.]*)",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex Comparison();

    [GeneratedRegex(@"\((?<inside>[^()]*)\)", RegexOptions.NonBacktracking)]
    private static partial Regex Bracket();
}
