using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Export;

/// <summary>Annotations and the step summary.</summary>
internal static partial class GitHubActions
{
    private const int MostOfAKind = 10;
    private const int LongestMessage = 4000;
    private const int LongestSummary = 1 << 20;

    /// <param name="locate">Gives the path in the repository of a file that a finding names, or null.</param>
    public static IEnumerable<string> Annotations(Report report, Func<string, string?> locate) =>
        FindingView
            .Of(report, width: 60)
            .Where(finding => finding.Severity != Severity.Note)
            .SelectMany(AnnotationsOf)
            .GroupBy(annotation => annotation.Finding.Severity)
            .SelectMany(sameKind => sameKind.Take(MostOfAKind))
            .Select(annotation => Command(annotation, locate));

    /// <summary>A summary that is too long would be dropped whole.</summary>
    public static string Summary(Report report)
    {
        var text = ReportFolder.ToMarkdown(report);
        if (Encoding.UTF8.GetByteCount(text) < LongestSummary)
            return text;

        var note = Finding.Note("too-long", "The findings are too long for this page. See the report.");
        return ReportFolder.ToMarkdown(report with { Findings = [note] });
    }

    // Each of a compiler's messages stands at its own line. Any other finding stands at the first line that it names.
    private static IEnumerable<Annotation> AnnotationsOf(FindingView finding)
    {
        Annotation At(Match place, string text) =>
            new(finding, text, place.Groups["file"].Value, place.Groups["line"].Value);

        var places = SourceLine().Matches($"{finding.Message}\n{finding.Detail}");
        if (finding.Code == "build-failed" && places.Count > 0)
            return places.Select(place => At(place, place.Groups["text"].Value));

        var whole = $"{finding.Message}\n{finding.Evidence}\n{finding.Example?.Command}".TrimEnd();
        return [places.Count > 0 ? At(places[0], whole) : new(finding, whole)];
    }

    private static string Command(Annotation annotation, Func<string, string?> locate)
    {
        var kind = annotation.Finding.Severity == Severity.Error ? "error" : "warning";
        var path = annotation.File is null ? null : locate(annotation.File);
        var place = path is null ? "" : $"file={Property(path)},line={annotation.Line},";
        var title = Property(annotation.Finding.Title());
        var message = Data(SafeText.Shorten(annotation.Text, LongestMessage));
        return $"::{kind} {place}title={title}::{message}";
    }

    private static string Data(string text) => SafeText.ForLog(text).Replace("%", "%25").Replace("\n", "%0A");

    private static string Property(string text) => Data(text).Replace(":", "%3A").Replace(",", "%2C");

    // A compiler's message or a frame of a crash, as findings spell them.
    [GeneratedRegex(@"^(  at \S+ in )?(?<file>[^\n]+?), line (?<line>[0-9]+)(: (?<text>.*))?$", RegexOptions.Multiline)]
    private static partial Regex SourceLine();

    private sealed record Annotation(FindingView Finding, string Text, string? File = null, string? Line = null);
}
