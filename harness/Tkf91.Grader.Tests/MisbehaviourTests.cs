using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

/// <summary>Every misbehaviour here ends by itself, so that it is harmless if a guard fails.</summary>
public class MisbehaviourTests
{
    private const string OneCase = "a == \"ACGTA\" && b == \"ACTTA\"";
    private const string Spin =
        "for (var clock = System.Diagnostics.Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 20;) { }";

    private static readonly Course Strict = Graded.SmallCourse with
    {
        Limits = Graded.DefaultCourse.Limits with { CaseSeconds = 2 },
        Sandbox = Graded.SmallCourse.Sandbox with
        {
            Quota = Graded.SmallCourse.Sandbox.Quota with { MemoryMegabytes = 256 },
        },
    };

    private static readonly int Cases = Strict.Suite.Cases.Count();

    [Theory]
    [InlineData(
        "throw new InvalidOperationException(\"not yet\");",
        "crash",
        "InvalidOperationException: not yet\n  at Aligner.Tkf91 in Aligner.cs, line 11"
    )]
    [InlineData("Environment.Exit(0);", "crash", "exited with code 0")]
    [InlineData(
        "static int Down(int depth) => depth > 50_000_000 ? 0 : Down(depth + 1) + Down(int.MaxValue - 1); Down(0);",
        "crash",
        "overflowed the stack"
    )]
    [InlineData(
        "var thread = new Thread(() => throw new Exception()); thread.Start(); thread.Join();",
        "crash",
        "instead of answering"
    )]
    [InlineData("GC.KeepAlive(new byte[400 << 20]);", "out-of-memory", "OutOfMemoryException")]
    [InlineData(Spin, "timeout", "It ")]
    public void It_is_the_verdict_of_one_case_and_the_others_still_run(string statements, string code, string detail)
    {
        var report = Sources.PlainWith($"if ({OneCase}) {{ {statements} }}").Grade(Strict);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(code, finding.Code);
        Assert.Contains(detail, finding.Detail);
        Assert.Equal(Cases - 1, report.CasesPassed());
    }

    [Theory]
    [InlineData(Spin, "timeout")]
    [InlineData("Environment.Exit(3);", "crash")]
    public void An_entry_that_never_returns_is_given_ten_cases_not_all(string statements, string verdict)
    {
        var caseSeconds = verdict == "timeout" ? 0.2 : Strict.Limits.CaseSeconds;
        var course = Strict with { Limits = Strict.Limits with { CaseSeconds = caseSeconds } };

        var report = Sources.PlainWith(statements).GradeCompiled(course);

        var verdicts = report
            .Entry()
            .Groups.SelectMany(group => group.Failures)
            .ToLookup(item => item.Key, item => item.Value);
        Assert.Equal(
            (10, Cases - 10),
            (verdicts[verdict].Sum() + verdicts["wall-timeout"].Sum(), verdicts["not-run"].Sum())
        );
        Assert.Equal(0, report.Points);
    }

    [Fact]
    public void An_entry_that_is_slow_on_every_case_runs_out_of_its_total_time()
    {
        var report = Sources
            .PlainWith("Thread.Sleep(50);")
            .GradeCompiled(Strict with { Limits = Strict.Limits with { EntrySeconds = 1 } });

        Assert.Contains("used up its 1 s", Assert.Single(report.Errors()).Detail);
    }

    [Fact]
    public void Printing_reading_and_changing_pi_do_no_harm() =>
        Sources
            .PlainWith(
                """
                Console.WriteLine("ACGT\n-1.5\n" + new string('x', 70_000));
                Console.Error.Write("\u001b[2J");
                using (var raw = Console.OpenStandardOutput()) raw.Write([0xC2, 0, 0, 0, 0]);
                if (Console.ReadLine() is not null || Console.OpenStandardInput().ReadByte() >= 0) throw new Exception();
                if (a.Length == 1) new Thread(() => Thread.Sleep(20_000)).Start();
                (var given, pi) = (pi, [.. pi]);
                Array.Clear(given);
                """
            )
            .GradeCompiled(Graded.SmallCourse)
            .AssertPassed();

    [Fact]
    public void A_failing_static_constructor_shows_its_own_exception()
    {
        var report = Sources
            .Plain.Edit(
                "private const double Never",
                "static Aligner() => throw new FormatException(\"early\");\nprivate const double Never"
            )
            .GradeCompiled(Strict);

        Assert.Contains("FormatException: early", Assert.Single(report.Errors()).Detail);
    }

    [Fact]
    public void An_entry_that_is_wrong_only_while_timed_fails_and_earns_no_speed_points()
    {
        var report = Sources
            .PlainWith("if (a.Length > 200) return (0, a, b);")
            .GradeCompiled(Graded.SmallCourse.TimedOnShortPairs(), timed: true);

        Assert.Equal(
            (EntryStatus.Failed, null, 0),
            (report.Entry().Status, report.Entry().Speedup, report.Rubric.Single(line => line.Name == "speed").Points)
        );
        Assert.StartsWith("timing/", Assert.Single(report.Errors()).Example.Case);
    }
}
