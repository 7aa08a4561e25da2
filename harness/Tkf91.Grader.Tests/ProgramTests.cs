using Tkf91.Runner;

namespace Tkf91.Grader.Tests;

/// <summary>Programs that are described by a submission.toml.</summary>
public class ProgramTests
{
    private const string Print = """printf("TKF91 alignment\n%s\n%s\nlog-likelihood: %.4f\n", upper + column, lower + column, score + row[m]);""";

    private static readonly Call AnyCall = new("AC", "C", 1, 2, 0.1, [0.25, 0.25, 0.25, 0.25]);

    private static Sources Example => Sources.Example("program");

    // The two programs of the 2015 course print in these two ways.
    [SkippableFact]
    public void A_program_may_print_a_time_then_a_rounded_probability_then_the_rows()
    {
        Needs.Tools("make", "cc");

        Example.Edit(Print, """printf("Run time: 12 us\nFound alignment of length %d with score %.3Le:\n%s\n%s\n", n + m - column, expl(score + row[m]), upper + column, lower + column);""")
            .With("submission.toml", "[program]\nbuild = 'make && ./aligner 2>&1 | grep missing'\ncommand = ['./aligner']\nscore = 'probability'\nscore-pattern = 'score (\\S+):'")
            .Grade().AssertPassed();
    }

    [SkippableFact]
    public void A_program_built_by_cmake_that_needs_a_flag_and_refuses_empty_sequences_loses_those_cases_only()
    {
        Needs.Tools("cmake", "make", "cc");

        var report = Example.Without("Makefile")
            .Edit(Print, """
                if (!n || !m || strcmp(argv[1], "--show")) { fputs("bad arguments\n", stderr); return 1; }
                printf("--------\nTKF91\n--------\n%s\n%s\n%.100f\nTime: 0.3\n", upper + column, lower + column, score + row[m]);
                """)
            .With("CMakeLists.txt", "cmake_minimum_required(VERSION 3.10)\nproject(a C)\nadd_compile_options(-O2)\nadd_executable(a aligner.c)\ntarget_link_libraries(a m)")
            .With("build/CMakeCache.txt", "CMAKE_CACHEFILE_DIR:INTERNAL=/elsewhere")
            .With("submission.toml", "[program]\nbuild = 'cd build && cmake .. && make'\ncommand = ['build/a', '--show']")
            .Grade();

        Assert.Equal(["empty"], report.Entry().Groups.Where(group => group.Passed < group.Cases).Select(group => group.Name));
        Assert.Equal((39.2, 40), report.Line("scalar"));
        Assert.Contains("bad arguments", Assert.Single(report.Errors()).Example.Printed);
    }

    [SkippableFact]
    public void A_programs_report_says_that_its_time_includes_start_up()
    {
        Needs.Tools("make", "cc");

        var report = Example.Grade(Graded.OneCaseCourse, timed: true);

        Assert.NotNull(report.Entry().Speedup);
        Assert.Contains(report.Findings, finding => finding.Code == "start-up-included");
    }

    [SkippableTheory]
    [InlineData("command = ['sh', '-c', 'echo hello']", "failed", "no two neighbouring lines")]
    [InlineData("command = ['sh', '-c', 'yes | head -c 400000000; sleep 3']", "failed", "printed more than 256 MB")]
    [InlineData("command = ['./absent']", "build-failed", "./absent, the command in submission.toml, does not exist")]
    [InlineData("build = \"printf 'error \\\\302 here'; false\"\ncommand = ['./a']", "build-failed", "error \uFFFD here")]
    [InlineData("comand = ['./a']", "build-failed", "submission.toml, line 2: program.comand is not a setting. Did you mean program.command?")]
    [InlineData("command = './a'", "build-failed", "line 2: program.command must be a list")]
    [InlineData("command = ['./a']\nscore-pattern = 'score ('", "build-failed", "line 3: program.score-pattern must be a regular expression")]
    [InlineData("command = ['no-such-language', 'a']", "harness-error", "needs 'no-such-language', which is not installed")]
    [InlineData("build = 'no-such-compiler a'\ncommand = ['./a']", "harness-error", "needs 'no-such-compiler', which is not installed")]
    public void What_goes_wrong_is_explained_and_charged_to_the_right_side(string settings, string status, string message)
    {
        Needs.Tools("sh");
        var course = Graded.OneCaseCourse with { Limits = Graded.OneCaseCourse.Limits with { CaseSeconds = 30 } };

        var report = Sources.Of("submission.toml", $"[program]\n{settings}").Grade(course);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(status, Input.Spelling.Kebab(report.Status));
        Assert.Contains(message, $"{finding.Message} {finding.Detail}");
    }

    [Theory]
    [InlineData("AC\r\n-C\r\n-12.50\r\n", false, -12.5, 0.005)]
    [InlineData("7\nGG\nTT\n  AC \n  -C \n-1.25e3\ntime 4\n", false, -1250, 0.5)]
    [InlineData("AC\n-C\n2.0e-5000\n", true, -11512.232318, 0.0253)]
    [InlineData("AC\n-C\n0.000000\n", true, double.NegativeInfinity, 0)]
    [InlineData("AC\n-C\n-inf\n", false, double.NegativeInfinity, 0)]
    public void The_score_is_read_with_the_slack_that_its_digits_leave(string output, bool isProbability, double logScore, double slack)
    {
        var reply = new ProgramOutput(isProbability, "").Parse(output, AnyCall);

        Assert.Equal(("AC", "-C"), (reply.RowA, reply.RowB));
        Assert.Equal(logScore, reply.LogScore, 6);
        Assert.Equal(slack, reply.ScoreSlack, 4);
    }
}
