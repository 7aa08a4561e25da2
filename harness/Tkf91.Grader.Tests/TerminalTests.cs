using System.Text.RegularExpressions;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Common;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>The table and the progress bar that only an interactive terminal gets.</summary>
public sealed class TerminalTests : IDisposable
{
    private const string WideName = "山田太郎";
    private const string HostileName = "[red]x[/] :smile: \u001b[2J\u202E";
    private const string HostileNameAsShown = @"[red]x[/] :smile: \u001B[2J\u202E";
    private const string Findings = "wrong-score wrong-tie-order underflow memory-leak noisy-timing";

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    [InlineData(80)]
    [InlineData(120)]
    public void The_table_fits_the_terminal_and_loses_nothing(int width)
    {
        var table = ClassTable.Draw(Class(WideName, "plain-scalar"), width, inColour: false);

        Assert.All(table.Split('\n'), line => Assert.InRange(Cells(line), 1, width));
        string[] words =
        [
            WideName,
            "plain-scalar",
            "failed",
            "62.5/100",
            "avx",
            "missing",
            "3.50×",
            .. Findings.Split(),
        ];
        Assert.All(words, word => Assert.Contains(word, table));
    }

    [Fact]
    public void Columns_line_up_after_a_name_in_wide_letters()
    {
        var rows = ClassTable.Draw(Class(WideName, "plain-scalar"), width: 200, inColour: false).Split('\n')[1..];

        var statusColumns = rows.Select(row => Cells(row[..row.IndexOf("failed", StringComparison.Ordinal)]));
        Assert.Equal([14, 14], statusColumns);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_hostile_name_stays_text(bool inColour)
    {
        var table = ClassTable.Draw(Class(HostileName), width: 200, inColour);
        var bar = ProgressLine.Draw(HostileName, done: 0.5, width: 200, inColour);

        Assert.All([table, bar], drawn =>
        {
            Assert.Contains(HostileNameAsShown, drawn);
            Assert.Equal(inColour, drawn != WithoutColours(drawn));
            Assert.DoesNotContain('\u001b', WithoutColours(drawn));
        });
    }

    [Fact]
    public void Wrapping_a_name_makes_no_command_for_a_CI_service()
    {
        var table = ClassTable.Draw(Class("a-long-first-word ::error::failed"), width: 60, inColour: false);

        Assert.Contains("error", table);
        Assert.DoesNotMatch(@"(?m)^\s*::", table);
    }

    [Theory]
    [InlineData(20)]
    [InlineData(41)]
    [InlineData(80)]
    public void The_bar_shows_the_share_that_is_done_and_never_wraps(int width)
    {
        var label = string.Concat(Enumerable.Repeat(WideName, 20));
        string Line(double done) => ProgressLine.Draw(label, done, width, inColour: false);

        Assert.InRange(Cells(Line(0.5)), width - 2, width - 1);
        Assert.Equal(0, Line(0).Count('━'));
        Assert.InRange(Line(0.5).Count('━'), 1, Line(1).Count('━') - 1);
    }

    [SkippableFact]
    public void Grade_draws_only_on_a_terminal_and_never_hides_the_cursor()
    {
        Needs.Tools("script");

        var inTerminal = Tool.RunInTerminal(GradeWithoutCode("shown"), ("TERM", "xterm"), ("NO_COLOR", "1")).Expect(0);
        var piped = Tool.RunApart(GradeWithoutCode("piped"), "", ("TERM", "xterm")).Expect(0);

        Assert.Contains('━', inTerminal.Output);
        Assert.Equal(WithoutColours(inTerminal.Output), inTerminal.Output);
        Assert.DoesNotContain("\u001b[?25l", inTerminal.Output);
        Assert.Contains("checking second (2 of 2)", piped.Errors.Split('\n'));
        Assert.DoesNotContain('\u001b', piped.Output + piped.Errors);
    }

    [SkippableFact]
    public void A_command_that_draws_nothing_does_not_load_Spectre()
    {
        Needs.Tools("script");
        NewFiles.Write(folder.Path, [.. ToolCopy.Files("tool", Graded.DefaultCourse, withHidden: false)]);
        foreach (var library in Directory.GetFiles(folder.Combine("tool"), "Spectre.*"))
            File.WriteAllText(library, "This cannot be loaded.");

        Tool InTerminal(params string[] arguments)
        {
            string[] command = [DotNet.Host, folder.Combine("tool/tkf91.dll"), .. arguments];
            var line = string.Join(' ', command.Select(Spelling.ForShell));
            return Tool.Execute(["script", "-qec", line, "/dev/null"], folder.Path, ("TERM", "xterm"));
        }

        Assert.Contains(
            "log score",
            InTerminal("align", "--sequence-1", "ACGT", "--sequence-2", "AGT").Expect(0).Output
        );
        Assert.Contains("Spectre", InTerminal(GradeWithoutCode("reports")).Output);
    }

    private static ClassSummary Class(params string[] names)
    {
        string[] entries = ["passed", "failed", "missing"];
        SummaryRow Row(string name) =>
            new(name, Status.Failed, Points: 62.5, MaxPoints: 100, entries, Speedup: 3.5, Place: 1, Findings, Id: null);

        return new(["scalar", "sse3", "avx"], [.. names.Select(Row)]);
    }

    /// <summary>The columns that a line fills: two for each letter of the wide name.</summary>
    private static int Cells(string line) => line.Length + line.Count(WideName.Contains);

    private static string WithoutColours(string text) => Regex.Replace(text, "\u001b\\[[0-9;]*m", "");

    /// <summary>The arguments to grade a class of two that has nothing to build or run.</summary>
    private string[] GradeWithoutCode(string reports)
    {
        folder.Write("class/first/notes.txt", [.. "No code."u8]);
        folder.Write("class/second/notes.txt", [.. "No code."u8]);
        return ["grade", folder.Combine("class"), "--out", folder.Combine(reports), "--uncontained"];
    }
}
