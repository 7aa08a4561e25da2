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
    private const int SequenceWidth = 60;
    private const int FurtherFindings = 4;
    private const int LongestCommand = 400;

    /// <summary>One screen: the points, the first thing to fix in full, and a line for each of the next.</summary>
    /// <param name="inFull">Shows every finding in full instead.</param>
    /// <param name="context">What <c>tkf91 run</c> needs to find the same submission and course.</param>
    public static StyledText ForSubmission(Report report, bool inFull = false, string context = "")
    {
        var text = new StyledText();
        AddPoints(text, report);
        if (report.Reference is { } reference)
            text.Add($"  The reference runs at {reference.Speedup.Value:0}× the baseline.", Style.Faint);

        var findings = FindingView.Of(report, SequenceWidth);
        var detailed = inFull ? findings.Count : findings.Take(1).Count(NeedsFixing);
        foreach (var (index, finding) in findings.Take(detailed).Index())
        {
            var isFirstToFix = index == 0 && NeedsFixing(finding) && report.Status != Status.HarnessError;
            AddInFull(text, finding, lead: isFirstToFix ? "Fix first: " : "", context);
        }

        AddInBrief(text, [.. findings.Skip(detailed)]);
        foreach (var profile in ProfileView.Of(report))
            AddProfile(text, profile);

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

    /// <summary>The class's table for a pipe or a log, with one line for each submission however long.</summary>
    public static StyledText ForClass(ClassSummary summary)
    {
        var columns = ClassColumn.AllOf(summary);
        string[] Cells(SummaryRow row) => [.. columns.Select(column => column.Cell(row))];

        string[] heading = [.. columns.Select(column => column.Heading)];
        int[] numbers = [.. Enumerable.Range(0, columns.Count).Where(index => columns[index].IsNumber)];
        var lines = TextTable.Format([heading, .. summary.Rows.Select(Cells)], numbers).Split('\n');

        var text = new StyledText();
        text.Add(lines[0], Style.Strong);
        foreach (var (row, line) in summary.Rows.Zip(lines[1..]))
            text.Add(line, row.Status == Status.HarnessError ? Style.Caution : Style.Plain);

        return text;
    }

    private static bool NeedsFixing(FindingView finding) => finding.Severity != Severity.Note;

    private static Style StyleOf(Severity severity) =>
        severity switch
        {
            Severity.Error => Style.Bad,
            Severity.Warning => Style.Caution,
            _ => Style.Faint,
        };

    private static void AddPoints(StyledText text, Report report)
    {
        var name = SafeText.OneLine(report.Submission);
        if (report.Status == Status.HarnessError)
        {
            text.Add($"{name}: not graded", Style.Caution);
            return;
        }

        var status = Spelling.Kebab(report.Status).Replace('-', ' ');
        var style = report.Status == Status.Passed ? Style.Good : Style.Bad;
        text.Add($"{name}: {status}, {report.Points} of {report.MaxPoints} points", style);

        var rubric = report.Rubric.Select(line =>
            new[] { line.Name, $"{line.Points:0.0}", "of", $"{line.MaxPoints}", line.Reason }
        );
        text.Add("");
        text.Add(TextTable.Indent(TextTable.Format(rubric, rightAligned: [1, 3]), 2));
    }

    private static void AddProfile(StyledText text, ProfileView profile)
    {
        text.Add($"\nWhere the time of {profile.Entry} goes", Style.Strong);
        text.AddWrapped($"  {profile.Caption}", Style.Faint, indent: 2);
        if (profile.Rows.Count == 0)
            return;

        var rows = profile.Rows.Select(row =>
            new[] { $"{row.Percent}%", row.Place, SafeText.Shorten(row.Source ?? "", SequenceWidth) }
        );
        text.Add(TextTable.Indent(TextTable.Format(rows, rightAligned: 0), 2));
    }

    private static void AddInBrief(StyledText text, List<FindingView> findings)
    {
        if (findings.Count == 0)
            return;

        text.Add("");
        foreach (var finding in findings.Take(FurtherFindings))
        {
            var style = NeedsFixing(finding) ? Style.Plain : Style.Faint;
            text.AddWrapped($"{finding.Title()}: {finding.Message}", style, indent: 2);
        }

        var unseen = findings.Count - FurtherFindings;
        var hidesEvidence = findings.Exists(finding => NeedsFixing(finding) && finding.Evidence is not null);
        if (unseen > 0 || hidesEvidence)
        {
            var more = unseen > 0 ? $"And {unseen} more. " : "";
            text.Add($"{more}--all shows every finding in full, and --out DIR writes them as a page.", Style.Faint);
        }
    }

    private static void AddInFull(StyledText text, FindingView finding, string lead, string context)
    {
        text.Add($"\n{lead}{finding.Title()}", StyleOf(finding.Severity));
        text.AddWrapped($"  {finding.Message}", Style.Strong, indent: 2);
        if (finding.Evidence is not null)
            text.Add(TextTable.Indent(finding.Evidence, 2));
        if (finding.Example is { } example)
            text.Add($"  Rerun     {RerunCommand(finding, example).Insert(Example.RunCommand.Length, context)}");
    }

    // A command of a thousand letters would fill the screen, and the case that it came from fails too.
    private static string RerunCommand(FindingView finding, Example example)
    {
        var isTimingCase = example.Case.StartsWith("timing/", StringComparison.Ordinal);
        var isInSuite = !isTimingCase && !FreshCases.IsFresh(example.Case);
        if (example.Command.Length <= LongestCommand || !isInSuite || example.Command.Contains("--after"))
            return example.Command;

        var firstEntry = finding.Entries.Split(',')[0];
        return $"{Example.RunCommand} --entry {firstEntry} --case {example.Case}";
    }
}
