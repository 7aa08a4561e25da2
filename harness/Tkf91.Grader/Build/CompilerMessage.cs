using System.Globalization;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Build;

/// <summary>An error or warning, as Roslyn, clang and gcc print them.</summary>
internal sealed partial record CompilerMessage(string File, int Line, bool IsError, string Text)
{
    private const int Shown = 10;

    public static IReadOnlyList<CompilerMessage> Parse(string log) => InOrder(Pattern().Matches(log).Select(Of));

    /// <summary>Each once, by file and line.</summary>
    public static List<CompilerMessage> InOrder(IEnumerable<CompilerMessage> messages) =>
        [
            .. messages
                .Distinct()
                .OrderBy(message => message.File, StringComparer.Ordinal)
                .ThenBy(message => message.Line),
        ];

    public static SubmissionException Failure(IReadOnlyList<CompilerMessage> messages, string log)
    {
        var errors = messages.Where(message => message.IsError).ToList();
        if (errors.Count == 0)
            return new("build-failed", "The code does not build.", log);

        var summary = $"The code does not compile: {Spelling.Count(errors.Count, "error")}.";
        return new("build-failed", summary, string.Join('\n', errors.Take(Shown)));
    }

    public override string ToString() => $"{File}, line {Line}: {Text}";

    private static CompilerMessage Of(Match match) =>
        new(
            File: match.Groups["file"].Value,
            Line: int.Parse(match.Groups["line"].Value, CultureInfo.InvariantCulture),
            IsError: match.Groups["kind"].Value != "warning",
            Text: match.Groups["text"].Value.Trim()
        );

    [GeneratedRegex(
        @"^(?<file>[^\n]+?)(\((?<line>[0-9]{1,9}),[0-9]+\)|:(?<line>[0-9]{1,9}):[0-9]+): "
            + "(fatal )?(?<kind>error|warning):? (?<text>.*)$",
        RegexOptions.Multiline | RegexOptions.NonBacktracking
    )]
    private static partial Regex Pattern();
}
