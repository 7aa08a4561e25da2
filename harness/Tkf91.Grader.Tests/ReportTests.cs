using Tkf91.Cli.Terminal;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Tests;

public class ReportTests
{
    private const string Hostile = "=1+1 <b>x</b> | [a](b) `````\u001b[31m\u202e\n::error::forged ##[error]";

    [Fact]
    public Task A_failing_report_reads_well_in_the_terminal_and_as_Markdown()
    {
        var report = Sources.Plain.Edit("i > 0 || j > 0", "i > 0 && j > 0").Grade(Graded.SmallCourse);
        report = report with { Provenance = new("1.0.0", "a runtime", "a CPU", "suite-hash", new("a sandbox", [new("network", "has no network", Holds: false)])) };

        return Verify($"{ReportText.ForSubmission(report)}\n\n{ReportFolder.ToMarkdown(report)}");
    }

    [Fact]
    public void What_a_student_wrote_stays_text_in_every_view()
    {
        var literal = System.Text.Json.JsonSerializer.Serialize(Hostile);
        var report = Sources.PlainWith($"throw new Exception({literal});").Grade(Graded.SmallCourse) with { Submission = Hostile };
        var (markdown, csv, log) = (ReportFolder.ToMarkdown(report), ClassSummary.Csv(ClassSummary.Rows([report])), SafeText.ForLog(ReportText.ForSubmission(report)));

        Assert.All([markdown, csv, log, ReportFolder.ToJson(report)], view => Assert.False(view.AsSpan().ContainsAny('\u001b', '\u202e')));
        Assert.StartsWith(@"# Report on =1+1 \<b\>x\</b\> \| \[a\](b) \`\`\`\`\`", markdown);
        Assert.Contains("\n``````text\nIt threw Exception: =1+1 <b>", markdown);
        Assert.StartsWith("\"'=1+1", csv.Split('\n')[1]);
        Assert.Contains("forged", log);
        Assert.DoesNotMatch(@"(?m)^\s*::|##\[", log);
    }

    [Fact]
    public void Our_own_fault_is_no_zero_and_replaces_no_earlier_result()
    {
        using var folder = new ScratchFolder();
        var fault = Graded.At(folder.Combine("vanished"));
        var good = Sources.Plain.Grade(Graded.SmallCourse);

        Assert.Equal((Status.HarnessError, null), (fault.Status, fault.Points));
        Assert.StartsWith("student,harness-error,,", ClassSummary.Csv(ClassSummary.Rows([ReportFolder.Write(folder.Path, fault)])).Split('\n')[1]);

        ReportFolder.Write(folder.Path, good);
        Assert.Equal(good.Points, ReportFolder.Write(folder.Path, fault).Points);
        Assert.Equal(ReportFolder.ToJson(good), File.ReadAllText(folder.Combine("report.json")));
        Assert.True(File.Exists(folder.Combine("harness-error.json")));
    }
}
