using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

/// <summary>What a student does with a finding.</summary>
public class RerunTests
{
    [Theory]
    [InlineData("the paper's boundary")]
    [InlineData("state kept between calls")]
    public void A_findings_command_fails_as_shown_and_passes_once_the_mistake_is_mended(string mistake)
    {
        using var folder = new ScratchFolder();
        var wrong = folder.Write("Wrong.dll", Sources.Plain.Edit(KnownMistakes.All[mistake].InThreeMatrices).Compile());
        var mended = folder.Write("Mended.dll", Sources.Plain.Compile());
        var example = Assert.Single(Graded.At(wrong, Graded.SmallCourse.ShrinkingFor(seconds: 0.4)).Errors()).Example;
        var arguments = example.Command.Split(' ')[1..];

        var (before, after) = (Tool.Run([.. arguments, wrong]), Tool.Run([.. arguments, mended]));

        Assert.Equal((1, 0), (before.ExitCode, after.ExitCode));
        Assert.Contains($"log score {example.Actual.Number("logScore"):G12}", before.Output);
    }

    [Fact]
    public void An_exception_comes_with_its_line_and_the_end_of_what_was_printed()
    {
        var finding = Assert.Single(
            Sources
                .PlainWith(
                    "for (var k = 0; k < 1000; k++) Console.WriteLine($\"step {k}\");\nthrow new FormatException(\"late\");"
                )
                .Grade(Graded.OneCaseCourse)
                .Errors()
        );

        Assert.Contains("FormatException: late\n  at Aligner.Tkf91 in Aligner.cs, line 12", finding.Detail);
        Assert.EndsWith("step 998\nstep 999", finding.Example.Printed);
    }

    [Fact]
    public void Crashes_in_different_places_are_different_findings()
    {
        var report = Sources
            .PlainWith(
                "if (a.Length == 5) throw new FormatException();\nif (a.Length == 6) throw new FormatException();"
            )
            .Grade(Graded.SmallCourse.ShrinkingFor(seconds: 60));

        Assert.Equal(
            [(5, 1), (6, 1)],
            report
                .Errors()
                .Select(finding => (finding.Example.Input.Text("a").Length, finding.Example.Input.Text("b").Length))
                .Order()
        );
    }

    [SkippableFact]
    public void A_signal_does_not_swallow_what_printf_had_buffered()
    {
        Needs.Tools("c++");

        var report = Sources
            .Example("leaking-cpp")
            .Edit("double gap[4];", "double gap[4]; std::printf(\"got here\"); *(volatile int *)8 = 1;")
            .Grade(Graded.OneCaseCourse);

        Assert.Contains("SIGSEGV", Assert.Single(report.Errors()).Detail);
        Assert.Equal("got here", report.Errors()[0].Example.Printed);
    }

    [SkippableFact]
    public void The_program_for_a_debugger_builds_with_the_sources_and_makes_the_call_in_C()
    {
        Needs.Tools("cc");
        Needs.Avx();
        using var folder = Sources.Example("vectorized-c").Save();
        var main = Tool.Run(
            "run",
            folder.Path,
            "--entry",
            "avx",
            "--case",
            "basics/one-deletion",
            "--after",
            "basics/identical",
            "--main"
        ).Output;
        File.WriteAllText(folder.Combine("debug.c"), main);

        Assert.Matches(
            @"^Actual\nACGTA\nAC-TA\n(-\d+\.\d{9})\d+\nExpected\nACGTA\nAC-TA\n\1",
            Shell("cc -g -mavx -Wall -Werror *.c -lm -o debug && ./debug", folder.Path)
        );
    }

    [Fact]
    public void The_program_for_a_debugger_builds_with_the_sources_and_makes_the_call_in_CSharp()
    {
        using var folder = new ScratchFolder();
        var work = folder.Write("Work.dll", Sources.Plain.Compile());
        var main = Tool.Run("run", work, "--sequence-1", "acgta", "--sequence-2", "ACTA", "--main").Output;

        var program = folder.Write("Debug.dll", Sources.Plain.With("Program.cs", main).CompileProgram("Debug"));

        var settings = Path.Combine(AppContext.BaseDirectory, "tkf91.runtimeconfig.json");
        var run = Tool.Execute([DotNet.Host, "exec", "--runtimeconfig", settings, program], folder.Path);
        Assert.Matches(
            @"^Actual\nACGTA\nAC-TA\n(-\d+\.\d{9})\d+\nExpected\nACGTA\nAC-TA\n\1",
            run.Output.ReplaceLineEndings("\n")
        );
    }

    [Fact]
    public Task Align_prints_the_three_matrices() =>
        Verify(
            Tool.Run("align", "--sequence-1", "ACG", "--sequence-2", "AG", "--path", "scalar", "--matrices").Output
                + Tool.Run(
                    "align",
                    "--sequence-1",
                    "AC",
                    "--sequence-2",
                    "",
                    "--path",
                    "scalar",
                    "--probabilities"
                ).Output
        );

    private static string Shell(string command, string folder) =>
        Tool.Execute(["/bin/sh", "-c", command], folder).Output;
}
