using System.Text;
using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Tests;

/// <summary>Programs that are described by a submission.toml.</summary>
public class ProgramTests
{
    private const string Print =
        """printf("TKF91 alignment\n%s\n%s\nlog-likelihood: %.4f\n", upper + column, lower + column, score + row[m]);""";

    private static readonly Pair AnyPair = new Pair("AC", "C", new(1, 2, 0.1, 0.25, 0.25, 0.25, 0.25));

    private static Sources Example => Sources.Example("program");

    [SkippableFact]
    public void A_build_may_run_what_it_has_linked_and_a_probability_may_lie_below_any_double()
    {
        Needs.Tools("make", "cc");
        const string Manifest = """
            [program]
            build = 'make && ./aligner 2>&1 | grep missing'
            command = ['./aligner']
            score = 'probability'
            score-pattern = 'score (\S+):'
            """;
        const string Probability = """
            printf("Took 12 us\nscore %.3Le:\n%s\n%s\n", expl(score + row[m]), upper + column, lower + column);
            """;

        Example.Edit(Print, Probability).With("submission.toml", Manifest).Grade().AssertPassed();
    }

    [SkippableFact]
    public void Each_entry_takes_what_it_leaves_out_from_the_first_and_an_identical_build_runs_once()
    {
        Needs.Tools("sh");
        using var folder = new ScratchFolder();

        var built = Build(
            folder,
            """
            [program]
            build = 'cp /bin/true first && cp /bin/false second'
            command = ['./first', '{flags}', '--show']
            [program.sse3]
            command = ['sh', '-c', 'exec ./second {flags} | cat']
            [program.avx]
            """
        );

        Assert.Equal(EntryNames.All, built.FindEntries().Select(search => search.Entry));
        Assert.Equal(["scalar"], Directory.GetDirectories(folder.Path).Select(Path.GetFileName));
        var binaries = EntryNames.All.Select(entry => Path.GetFileName(built.Binaries[entry]));
        Assert.Equal(["first", "second", "first"], binaries);
        const string Flags =
            "--sequence-1 AC --sequence-2 \"\" --lambda 1 --mu 2 --tau 0.1 "
            + "--pa 0.25 --pc 0.25 --pg 0.25 --pt 0.25";
        Assert.Equal($"./first {Flags} --show", built.CommandLine("avx", (AnyPair with { B = "" }).ToProblem()));
        Assert.Equal(
            $"sh -c 'exec ./second {Flags} | cat'",
            built.CommandLine("sse3", (AnyPair with { B = "" }).ToProblem())
        );
    }

    [SkippableFact]
    public void A_link_out_of_the_build_is_no_binary_and_there_need_be_no_scalar_entry()
    {
        Needs.Tools("sh");
        using var folder = new ScratchFolder();

        var built = Build(folder, "[program]\nbuild = 'ln -s /bin/true a'\n[program.sse3]\ncommand = ['./a']");

        Assert.Equal("sse3", Assert.Single(built.FindEntries()).Entry);
        Assert.Empty(built.Binaries);
    }

    [SkippableFact]
    public void A_build_that_fails_costs_its_own_entry_alone_though_it_writes_the_same_file()
    {
        Needs.Tools("make", "cc");
        var manifest = Example.Files["submission.toml"] + "[program.sse3]\nbuild = 'echo junk > aligner; cc absent.c'";

        var report = Example.With("submission.toml", manifest).Grade(Graded.OneCaseCourse);

        var statuses = report.Entries.Select(entry => entry.Status);
        Assert.Equal([EntryStatus.Passed, EntryStatus.Failed, EntryStatus.Missing], statuses);
        var failure = Assert.Single(report.Errors());
        Assert.Equal(("build-failed", "sse3"), (failure.Code, failure.Entry));
        Assert.Contains("absent.c", failure.Detail);
    }

    [SkippableFact]
    public void Scripts_and_leftovers_from_Windows_and_macOS_do_no_harm()
    {
        Needs.Tools("make", "cc", "bash");
        static string FromWindows(string text) => $"\uFEFF{text}\n".ReplaceLineEndings("\r\n");
        using var folder = Example
            .With("submission.toml", FromWindows("[program]\nbuild = 'build.sh'\ncommand = ['.\\run']"))
            .With("build.sh", FromWindows("#!/opt/homebrew/bin/bash\nset -e\n. ./settings.sh\n[[ $JOBS == 1 ]]\nmake"))
            .With("Makefile", FromWindows(Example.Files["Makefile"]))
            .With("run", FromWindows("#!/usr/bin/env sh\nexec \"$(dirname \"$0\")/aligner\" \"$@\""))
            .Save();
        folder.Write("settings.sh", [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("JOBS=1\r\n")]);
        folder.Write("aligner", [0xCF, 0xFA, 0xED, 0xFE, 0, 0]);

        Graded.At(folder.Path, Graded.OneCaseCourse).AssertPassed();
    }

    [SkippableFact]
    public void Where_file_modes_cannot_work_a_failed_build_is_not_charged_to_the_student()
    {
        Needs.Sandbox();
        var course = Graded.OneCaseCourse with { Sandbox = Graded.OneCaseCourse.Sandbox with { HasFileModes = false } };
        const string Manifest = "[program]\nbuild = 'echo > a; chmod +x a; ./a'\ncommand = ['./a']";

        Assert.Equal(Status.HarnessError, Sources.Of("submission.toml", Manifest).Grade(course).Status);
    }

    [SkippableFact]
    public void A_program_that_is_slow_to_start_is_still_timed_on_long_pairs()
    {
        Needs.Tools("make", "cc");
        var slowToStart = Example.Edit(
            "#include <math.h>",
            "#include <math.h>\n#include <unistd.h>",
            "arguments = argv",
            "usleep(100000);\narguments = argv"
        );

        var report = slowToStart.Grade(Graded.OneCaseCourse, timed: true);

        Assert.Contains(report.Entry().Timing.Workloads, workload => workload.Length == 1000);
    }

    [SkippableTheory]
    [InlineData("command = ['sh', '-c', 'echo hello']", "failed", "no two neighbouring lines")]
    [InlineData("command = ['sh', '-c', 'yes | head -c 400000000; sleep 3']", "failed", "printed more than 256 MB")]
    [InlineData("command = ['./absent']", "build-failed", "./absent, the command in submission.toml, does not exist")]
    [InlineData(
        "build = \"printf 'error \\\\302 here'; false\"\ncommand = ['./a']",
        "build-failed",
        "error \uFFFD here"
    )]
    [InlineData(
        "comand = ['./a']",
        "build-failed",
        "submission.toml, line 2: program.comand is not a setting. Did you mean program.command?"
    )]
    [InlineData("command = './a'", "build-failed", "line 2: program.command must be a list")]
    [InlineData(
        "command = ['./a']\nscore-pattern = 'score ('",
        "build-failed",
        "line 3: program.score-pattern must be a regular expression"
    )]
    [InlineData(
        "command = ['no-such-language', 'a']",
        "harness-error",
        "needs 'no-such-language', which is not installed"
    )]
    [InlineData(
        "build = 'no-such-compiler a'\ncommand = ['./a']",
        "harness-error",
        "needs 'no-such-compiler', which is not installed"
    )]
    [InlineData("build = 'no-such-compiler a; true'\ncommand = ['./a']", "harness-error", "an instructor can add")]
    [InlineData("command = ['sh', '-c', 'no-such-language a']", "harness-error", "needs 'no-such-language'")]
    [InlineData("build = 'env no-such-compiler'\ncommand = ['./a']", "harness-error", "needs 'no-such-compiler'")]
    [InlineData("build = './absent.sh'\ncommand = ['./a']", "build-failed", "exited with code 127")]
    [InlineData("build = 'mkdir b; touch b/a'\ncommand = ['a']", "build-failed", "Did you mean ./b/a?")]
    [InlineData("command = ['./a --show']", "build-failed", "Put each word in quotes of its own")]
    [InlineData("command = ['./a {flags}']", "build-failed", "line 2: program.command must have each word in quotes")]
    [InlineData("command = ['./a', '{FLAGS}']", "build-failed", "Did you mean {flags}?")]
    [InlineData("command = ['./a']\n[program.sse]", "build-failed", "is not a table. Did you mean [program.sse3]?")]
    [InlineData("[program.avx]\nbuild = 'true'", "build-failed", "must say what to run: under [program.avx]")]
    public void What_goes_wrong_is_explained_and_charged_to_the_right_side(
        string settings,
        string status,
        string message
    )
    {
        Needs.Tools("sh");
        var course = Graded.OneCaseCourse with { Limits = Graded.OneCaseCourse.Limits with { CaseSeconds = 30 } };

        var report = Sources.Of("submission.toml", $"[program]\n{settings}").Grade(course);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(status, Spelling.Kebab(report.Status));
        Assert.Contains(message, $"{finding.Message} {finding.Detail}");
    }

    [Theory]
    [InlineData("AC\r\n-C\r\n-12.50\r\n", false, -12.5, 0.005)]
    [InlineData("7\nGG\nTT\n  AC \n  -C \n-1.25e3\ntime 4\n", false, -1250, 0.5)]
    [InlineData("AC\n-C\n2.0e-5000\n", true, -11512.232318, 0.0253)]
    [InlineData("AC\n-C\n0.000000\n", true, double.NegativeInfinity, 0)]
    [InlineData("AC\n-C\n-inf\n", false, double.NegativeInfinity, 0)]
    [InlineData("Log-likelihood = -12.50\nAC\n-C\ntime 4\n", false, -12.5, 0.005)]
    [InlineData("2 columns with score 2.0e-5000:\nAC\n-C\n", true, -11512.232318, 0.0253)]
    public void The_score_is_read_with_the_slack_that_its_digits_leave(
        string output,
        bool isProbability,
        double logScore,
        double slack
    )
    {
        var reader = new ProgramOutput(isProbability ? ScoreKind.Probability : ScoreKind.Log, pattern: null);

        var reply = ScoredRows.Of((Answer)reader.Read(output, AnyPair.ToProblem()));

        Assert.Equal(("AC", "-C"), (reply.RowA, reply.RowB));
        Assert.Equal(logScore, reply.LogScore, 6);
        Assert.Equal(slack, reply.ScoreSlack, 4);
    }

    private static ProgramSubmission Build(ScratchFolder folder, string manifest)
    {
        Needs.Avx();
        var file = new SubmittedFile("submission.toml", Encoding.UTF8.GetBytes(manifest));
        return ProgramBuild.Build(file, [file], folder, Graded.OneCaseCourse);
    }
}
