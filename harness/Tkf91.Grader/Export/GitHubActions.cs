using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Export;

/// <summary>Annotations and the step summary.</summary>
internal static partial class GitHubActions
{
    private const int MostOfAKind = 10,
        LongestMessage = 4000,
        LongestSummary = 1 << 20;

    /// <param name="locate">Gives the path in the repository of a file that a finding names, or null.</param>
    public static IEnumerable<string> Annotations(Report report, Func<string, string?> locate) =>
        from finding in FindingView.Of(report, width: 60)
        where finding.Severity != Severity.Note
        from annotation in Places(finding)
        group (finding, annotation) by finding.Severity into sameKind
        from item in sameKind.Take(MostOfAKind)
        let path = item.annotation.File is null ? null : locate(item.annotation.File)
        let place = path is null ? "" : $"file={Property(path)},line={item.annotation.Line},"
        select $"::{(sameKind.Key == Severity.Error ? "error" : "warning")} {place}title={Property(item.finding.Title())}::{Data(SafeText.Shorten(item.annotation.Text, LongestMessage))}";

    /// <summary>A summary that is too long would be dropped whole.</summary>
    public static string Summary(Report report) =>
        ReportFolder.ToMarkdown(report) is var text && Encoding.UTF8.GetByteCount(text) < LongestSummary
            ? text
            : ReportFolder.ToMarkdown(
                report with
                {
                    Findings = [Finding.Note("too-long", "The findings are too long for this page. See the report.")],
                }
            );

    private static IEnumerable<(string? File, string Line, string Text)> Places(FindingView finding)
    {
        var inSources = SourceLine().Matches($"{finding.Message}\n{finding.Detail}");
        return finding.Code == "build-failed" && inSources.Count > 0
            ? inSources.Select(match =>
                ((string?)match.Groups["file"].Value, match.Groups["line"].Value, match.Groups["text"].Value)
            )
            :
            [
                (
                    inSources.FirstOrDefault()?.Groups["file"].Value,
                    inSources.FirstOrDefault()?.Groups["line"].Value ?? "",
                    $"{finding.Message}\n{finding.Evidence}\n{finding.Example?.Command}".TrimEnd()
                ),
            ];
    }

    private static string Data(string text) => SafeText.ForLog(text).Replace("%", "%25").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");

    // A compiler's message or a frame of a crash, as findings spell them.
    [GeneratedRegex(@"^(  at \S+ in )?(?<file>[^\n]+?), line (?<line>[0-9]+)(: (?<text>.*))?$", RegexOptions.Multiline)]
    private static partial Regex SourceLine();
}
