using Tkf91.Grader.Common;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Cli.Terminal;

/// <summary>Results as a terminal shows them.</summary>
internal static class ReportText
{
    private const int SequenceWidth = 60,
        FurtherFindings = 4,
        LongestCommand = 400;

    /// <summary>One screen: the points, the first thing to fix in full, and a line for each of the next.</summary>
    /// <param name="inFull">Shows every finding in full instead.</param>
    /// <param name="context">What <c>tkf91 run</c> needs to find the same submission and course.</param>
    public static StyledText ForSubmission(Report report, bool inFull = false, string context = "")
    {
        var (text, name) = (new StyledText(), SafeText.OneLine(report.Submission));
        if (report.Status == Status.HarnessError)
        {
            text.Add($"{name}: not graded", Style.Caution);
        }
        else
        {
            text.Add(
                $"{name}: {Spelling.Kebab(report.Status).Replace('-', ' ')}, {report.Points} of {report.MaxPoints} points",
                StyleOf(report.Status)
            );
            text.Add(
                "\n"
                    + TextTable.Indent(
                        TextTable.Format(
                            report.Rubric.Select(line =>
                                new[] { line.Name, $"{line.Points:0.0}", "of", $"{line.MaxPoints}", line.Reason }
                            ),
                            1,
                            3
                        ),
                        2
                    )
            );
        }

        if (report.Reference is { } reference)
            text.Add($"  The reference runs at {reference.Speedup.Value:0}× the baseline.", Style.Faint);

        var findings = FindingView.Of(report, SequenceWidth);
        var detailed =
            inFull ? findings.Count
            : findings is [{ Severity: not Severity.Note }, ..] ? 1
            : 0;
        foreach (var (index, finding) in findings.Take(detailed).Index())
        {
            AddInFull(
                text,
                finding,
                index == 0 && finding.Severity != Severity.Note && report.Status != Status.HarnessError
                    ? "Fix first: "
                    : "",
                context
            );
        }

        if (findings.Count > detailed)
            text.Add("");
        foreach (var finding in findings.Skip(detailed).Take(FurtherFindings))
        {
            text.AddWrapped(
                $"{finding.Title()}: {finding.Message}",
                finding.Severity == Severity.Note ? Style.Faint : Style.Plain,
                indent: 2
            );
        }

        var unseen = findings.Count - detailed - FurtherFindings;
        if (
            unseen > 0
            || findings.Skip(detailed).Any(finding => finding.Severity != Severity.Note && finding.Evidence is not null)
        )
        {
            text.Add(
                $"{(unseen > 0 ? $"And {unseen} more. " : "")}--all shows every finding in full, and --out DIR writes them as a page.",
                Style.Faint
            );
        }

        return text;
    }

    public static StyledText ForCase(JudgedCase judged, Assignment assignment, string entry, string printed)
    {
        var text = new StyledText();
        if (printed.Trim().Length > 0)
            text.Add($"{printed.TrimEnd()}\n");

        var example = judged.ToExample(assignment, entry) with { Printed = null };
        var lines = FindingView.ExampleLines(example, assignment.View, SequenceWidth).Prepend(judged.Reason);
        text.Add($"{entry}: {judged.Verdict.Name}", judged.Passed ? Style.Good : Style.Bad);
        text.Add(TextTable.Indent(string.Join('\n', lines.Where(line => line.Length > 0)), 2));
        return text;
    }

    public static StyledText ForClass(ClassSummary summary)
    {
        static string[] Cells(SummaryRow row) =>
            [
                row.Submission,
                Spelling.Kebab(row.Status),
                row.Points is null ? "" : $"{row.Points:0.0}/{row.MaxPoints}",
                .. row.Entries,
                $"{row.Speedup:0.00×}",
                $"{row.Place}",
                row.Findings,
            ];

        var (entries, rows) = summary;
        string[] heading = ["submission", "status", "points", .. entries, "speed-up", "place", "findings"];
        int[] numbers = [heading.IndexOf("points"), heading.IndexOf("speed-up"), heading.IndexOf("place")];
        var table = TextTable.Format([heading, .. rows.Select(Cells)], numbers);
        var text = new StyledText();
        foreach (var (index, line) in table.Split('\n').Index())
        {
            text.Add(
                line,
                index == 0 ? Style.Strong
                    : rows[index - 1].Status == Status.HarnessError ? Style.Caution
                    : Style.Plain
            );
        }

        return text;
    }

    private static Style StyleOf(Status status) => status == Status.Passed ? Style.Good : Style.Bad;

    private static void AddInFull(StyledText text, FindingView finding, string lead, string context)
    {
        text.Add(
            $"\n{lead}{finding.Title()}",
            finding.Severity switch
            {
                Severity.Error => Style.Bad,
                Severity.Warning => Style.Caution,
                _ => Style.Faint,
            }
        );
        text.AddWrapped($"  {finding.Message}", Style.Strong, indent: 2);
        if (finding.Evidence is not null)
            text.Add(TextTable.Indent(finding.Evidence, 2));
        if (finding.Example is not { } example)
            return;

        // A command of a thousand letters would fill the screen, and the case that it came from fails too.
        var isInSuite =
            !example.Case.StartsWith("timing/", StringComparison.Ordinal) && !FreshCases.IsFresh(example.Case);
        var command =
            example.Command.Length > LongestCommand && isInSuite && !example.Command.Contains("--after")
                ? $"{Example.RunCommand} --entry {finding.Entries.Split(',')[0]} --case {example.Case}"
                : example.Command;
        text.Add($"  Rerun     {command.Insert(Example.RunCommand.Length, context)}");
    }
}
