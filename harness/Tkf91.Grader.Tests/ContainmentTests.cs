using System.Diagnostics;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Tests;

/// <summary>
/// What contained code may use, and how it is ended. Every submission here ends by itself within seconds.
/// </summary>
public class ContainmentTests
{
    internal static readonly Course Strict = Graded.OneCaseCourse with
    {
        Sandbox = Graded.OneCaseCourse.Sandbox with
        {
            Quota = new(MemoryMegabytes: 256, Tasks: 32, OutputMegabytes: 1, DiskMegabytes: 8),
        },
    };

    [SkippableFact]
    public void Its_own_folder_is_there_to_be_used()
    {
        Needs.Sandbox();

        Sources
            .PlainWith(
                """
                File.WriteAllText(Path.Combine(Directory.CreateDirectory("notes").FullName, "log"), "text");
                File.Delete(Path.GetTempFileName());
                Parallel.For(0, 4, _ => GC.Collect());
                """
            )
            .GradeCompiled(Strict)
            .AssertPassed();
    }

    [SkippableTheory]
    [InlineData(
        "out-of-memory",
        "unsafe { var memory = System.Runtime.InteropServices.NativeMemory.Alloc(400 << 20); new Span<byte>(memory, 400 << 20).Fill(1); } Thread.Sleep(3000);"
    )]
    [InlineData(
        "process-limit",
        "for (var k = 0; k < 40; k++) new Thread(() => Thread.Sleep(3000)).Start(); Thread.Sleep(3000);"
    )]
    [InlineData(
        "process-limit",
        "for (var k = 0; k < 40; k++) System.Diagnostics.Process.Start(\"sleep\", \"3\"); Thread.Sleep(3000);"
    )]
    [InlineData(
        "output-limit",
        "for (var k = 0; k < 2000; k++) { Console.WriteLine(new string('x', 10_000)); Thread.Sleep(1); }"
    )]
    [InlineData("disk-limit", "File.WriteAllBytes(\"big\", new byte[20 << 20]);")]
    [InlineData(
        "disk-limit",
        "for (var k = 0; k < 20; k++) File.WriteAllBytes($\"{k}\", new byte[1 << 20]); Thread.Sleep(3000);"
    )]
    [InlineData(
        "disk-limit",
        "var held = new List<Stream>(); for (var k = 0; k < 20; k++) { held.Add(File.Create(\"f\")); File.Delete(\"f\"); held[k].Write(new byte[1 << 20]); } Thread.Sleep(3000);"
    )]
    [InlineData("wall-timeout", "Thread.Sleep(10_000);")]
    [InlineData(
        "timeout",
        "for (var clock = System.Diagnostics.Stopwatch.StartNew(); clock.Elapsed.TotalSeconds < 10;) { }"
    )]
    public void Each_limit_has_its_own_verdict(string verdict, string statements)
    {
        Needs.Sandbox();
        var course = verdict.EndsWith("timeout", StringComparison.Ordinal)
            ? Strict with
            {
                Limits = Strict.Limits with { CaseSeconds = 0.3 },
            }
            : Strict;

        var report = Sources.PlainWith(statements).GradeCompiled(course);

        Assert.Equal(verdict, Assert.Single(report.Entry().Groups[0].Failures).Key);
    }

    [SkippableTheory]
    [InlineData(false)]
    [InlineData(true)]
    public void No_process_or_folder_is_left_behind(bool graderIsKilled)
    {
        Needs.Sandbox();
        Needs.Tools("setsid");

        // The odd length of its sleep marks the process.
        var mark = $"30.{Random.Shared.Next(1_000_000)}7";
        using var temporary = new ScratchFolder();
        using var course = new SmallClass();
        var forking = Sources.PlainWith(
            $$"""
            if (a == "ACGT" && b == "ACGT")
            {
                System.Diagnostics.Process.Start("sh", ["-c", "trap '' HUP TERM; (setsid sleep {{mark}} &)"]).WaitForExit();
                Thread.Sleep(2000);
            }
            """
        );
        using var grader = Tool.Start(course.CheckCompiled(forking), ("TMPDIR", temporary.Path));

        Assert.True(Eventually(() => IsRunning(mark)));
        if (graderIsKilled)
            grader.Kill();
        grader.WaitForExit();

        Assert.True(Eventually(() => !IsRunning(mark), seconds: 10));
        Assert.True(Eventually(() => Directory.GetDirectories(temporary.Path, "tkf91-*").Length == 0));
    }

    [SkippableFact]
    public void A_timed_entry_has_one_core_meets_no_input_twice_and_stands_still_between_its_turns()
    {
        Needs.Sandbox();
        var watchful = Sources
            .PlainWith(
                """
                if (a.Length > 90)
                {
                    if (!seen.Add(a + b)) throw new Exception("an input came twice");
                    System.Diagnostics.Process.GetCurrentProcess().ProcessorAffinity = 3;
                    if (!nint.IsPow2(System.Diagnostics.Process.GetCurrentProcess().ProcessorAffinity)) throw new Exception("it has more than one core");
                    continued ??= System.Runtime.InteropServices.PosixSignalRegistration.Create(System.Runtime.InteropServices.PosixSignal.SIGCONT, _ => pauses++);
                    if (a.Length > 2000 && seen.Count > 1 && pauses == 0) throw new Exception("it was never paused");
                }
                """
            )
            .Edit(
                "private const double Never",
                "static readonly HashSet<string> seen = []; static object? continued; static volatile int pauses;\nprivate const double Never"
            );

        var report = watchful.GradeCompiled(Graded.OneCaseCourse, timed: true);

        report.AssertPassed();
        Assert.InRange(report.Entry().Timing.PeakMegabytes.Value, 200, 1000);
    }

    [SkippableFact]
    public void Without_Landlock_check_runs_with_a_notice_and_grade_needs_a_flag()
    {
        Needs.Tools("cc");
        using var folder = Sources.Solution("without-landlock.c").Save();
        using var oneStudent = new SmallClass();
        var work = oneStudent.AddCompiled("work", Sources.Plain);
        Tool.Execute(["cc", "without-landlock.c", "-o", "old-kernel"], folder.Path).Expect(0);
        Tool Run(params string[] arguments) => Tool.RunUnder(folder.Combine("old-kernel"), arguments);

        var (refused, forced, check) = (
            Run([.. oneStudent.Grade, "--no-timing"]),
            Run([.. oneStudent.Grade, "--no-timing", "--uncontained"]),
            Run([.. oneStudent.Check(work), "--out", folder.Combine("out")])
        );

        Assert.Equal((2, 0, 0), (refused.ExitCode, forced.ExitCode, check.ExitCode));
        Assert.Contains("pass --uncontained", refused.Errors);
        Assert.All([forced, check], run => Assert.Contains("with your rights", run.Errors));
        Assert.Contains("Containment: none: it needs Linux 5.13", File.ReadAllText(folder.Combine("out/report.md")));
    }

    private static bool Eventually(Func<bool> condition, int seconds = 60) =>
        SpinWait.SpinUntil(
            () =>
            {
                Thread.Sleep(50);
                return condition();
            },
            TimeSpan.FromSeconds(seconds)
        );

    private static bool IsRunning(string mark) =>
        Process
            .GetProcessesByName("sleep")
            .Any(process =>
            {
                try
                {
                    return File.ReadAllText($"/proc/{process.Id}/cmdline").Contains(mark);
                }
                catch (IOException)
                {
                    return false;
                }
            });
}
