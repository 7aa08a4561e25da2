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
        text = Comparison().Replace(text, match => $" {Compare(match)} ");
        while (Bracket().IsMatch(text))
            text = Bracket().Replace(text, match => $" {Combine(match.Groups["inside"].Value)} ");
        return Combine(text);
    }

    private static string Value(Group operand) => operand.Value.Trim('\'').Trim();

    private static bool Compare(Match comparison)
    {
        var left = Value(comparison.Groups["left"]);
        var right = Value(comparison.Groups["right"]);
        var areEqual = left.Equals(right, StringComparison.OrdinalIgnoreCase);
        return comparison.Groups["sign"].Value == "==" ? areEqual : !areEqual;
    }

    /// <param name="results">Such as <c>True and !False or False</c>.</param>
    private static bool Combine(string results)
    {
        static bool IsTrue(string term) => term.Replace(" ", "").Replace("'", "") is "true" or "!false";

        var alternatives = results.ToLowerInvariant().Split(" or ");
        return alternatives.Any(alternative => alternative.Split(" and ").All(IsTrue));
    }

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
