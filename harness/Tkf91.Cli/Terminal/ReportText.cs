using Tkf91.Grader.Input;
using Tkf91.Grader.Reports;
using Tkf91.Runner;

namespace Tkf91.Cli.Terminal;

/// <summary>Results as a terminal shows them.</summary>
internal static class ReportText
{
    private const int SequenceWidth = 64;

    public static string ForSubmission(Report report)
    {
        var name = SafeText.OneLine(report.Submission);
        List<string> parts = report.Status == Status.HarnessError
            ? [$"{name}: not graded"]
            :
            [
                $"{name}: {Spelling.Kebab(report.Status).Replace('-', ' ')}, {report.Points} of {report.MaxPoints} points",
                TextTable.Indent(TextTable.Format(report.Rubric.Select(line => new[] { line.Name, $"{line.Points:0.0}", "of", $"{line.MaxPoints}", line.Reason }), 1, 3), 2),
            ];
        if (report.Reference is { } reference)
            parts.Add($"The reference runs at {reference.Speedup.Value:0}× the baseline.");

        parts.AddRange(FindingView.Of(report, SequenceWidth).Select(finding =>
            $"{Spelling.Kebab(finding.Severity)} {finding.Code}{(finding.Entries.Length > 0 ? $" ({finding.Entries})" : "")}: {finding.Message}"
            + (finding.Evidence is null || finding.Severity == Severity.Note ? "" : $"\n{TextTable.Indent(finding.Evidence, 2)}")));
        return string.Join("\n\n", parts);
    }

    public static string ForClass(IReadOnlyList<SummaryRow> rows) => TextTable.Format(
        [
            ["submission", "status", "points", .. EntryNames.All, "speed-up", "place", "findings"],
            .. rows.Select(row => (string[])
            [
                row.Submission, Spelling.Kebab(row.Status), row.Points is null ? "" : $"{row.Points:0.0}/{row.MaxPoints}", .. row.Entries, $"{row.Speedup:0.00×}", $"{row.Place}", row.Findings,
            ]),
        ],
        2, 6, 7);
}
