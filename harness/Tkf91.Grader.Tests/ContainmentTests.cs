using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Tkf91.Assignments;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Tests;

/// <summary>
/// Each guard, against files and listeners of the test's own. Every submission here ends by itself within seconds.
/// </summary>
public class ContainmentTests
{
    private const string Imports = """
        [System.Runtime.InteropServices.DllImport("libc")] static extern int kill(int process, int signal);
        [System.Runtime.InteropServices.DllImport("libc")] static extern int getppid();
        [System.Runtime.InteropServices.DllImport("libc")] static extern int open(string path, int flags);
        [System.Runtime.InteropServices.DllImport("libc")] static extern int truncate(string path, long length);
        [System.Runtime.InteropServices.DllImport("libc")] static extern long syscall(long call, long first, long second, long third);
        """;

    private static readonly Course Strict = Graded.OneCaseCourse with
    {
        Sandbox = Graded.OneCaseCourse.Sandbox with
        {
            Quota = new(MemoryMegabytes: 256, Tasks: 32, OutputMegabytes: 1, DiskMegabytes: 8),
        },
    };

    // Version 1 is Linux 5.13, where seccomp must stand in for what Landlock later learned.
    [SkippableTheory]
    [InlineData(int.MaxValue)]
    [InlineData(3)]
    [InlineData(2)]
    [InlineData(1)]
    public void Nothing_outside_can_be_reached(int landlockVersion)
    {
        Needs.Sandbox();

        Assert.Empty(Reached(Math.Min(landlockVersion, Strict.Sandbox.LandlockVersion)).Reached);
    }

    [SkippableFact]
    public void Without_the_sandbox_the_same_submission_reaches_everything()
    {
        Needs.Sandbox();

        var (reached, tried) = Reached(landlockVersion: 0);

        Assert.Equal(tried, reached);
    }

    [SkippableFact]
    public void A_secret_inside_a_readable_folder_stays_hidden()
    {
        Needs.Sandbox();
        var tools = Directory.CreateTempSubdirectory();
        try
        {
            var (open, hidden) = (
                Path.Combine(tools.FullName, "open"),
                Path.Combine(tools.CreateSubdirectory("work/class").FullName, "other.cs")
            );
            File.WriteAllText(open, "");
            File.WriteAllText(hidden, "");
            var course = Strict with
            {
                Sandbox = Strict.Sandbox with
                {
                    ToolFolders = [tools.FullName],
                    Hidden = [Path.GetDirectoryName(hidden)],
                },
            };

            var report = Sources
                .PlainWith($"File.ReadAllText({Quoted(open)});\nFile.ReadAllText({Quoted(hidden)});")
                .GradeCompiled(course);

            Assert.Contains($"Access to the path '{hidden}' is denied", Assert.Single(report.Errors()).Detail);
        }
        finally
        {
            tools.Delete(recursive: true);
        }
    }

    [SkippableTheory]
    [InlineData(int.MaxValue)]
    [InlineData(2)]
    [InlineData(1)]
    public void A_file_that_may_be_read_cannot_be_emptied(int landlockVersion)
    {
        Needs.Sandbox();
        Needs.Tools("perl");
        using ScratchFolder inside = new(),
            outside = new();
        var readable = outside.Write("readable", [1]);
        var version = Math.Min(landlockVersion, Strict.Sandbox.LandlockVersion);

        // It tries O_TRUNC with each of the four access modes, through open and through openat.
        const string Script = """
            for $mode (0 .. 3) { syscall(2, $ARGV[0], $mode | 0x200); syscall(257, -100, $ARGV[0], $mode | 0x200) }
            open(OWN, '>', 'own') && open(OTHER, '<', $ARGV[0]) && print 'both open'
            """;
        string[] command = [Strict.Sandbox.Find("perl"), "-e", Script, readable];
        var launch = new Launch(command, inside.Path) { Readable = [readable] };
        var run = ChildProcess.Run(launch, Strict.Sandbox with { LandlockVersion = version }, TimeSpan.FromSeconds(10));

        Assert.Equal("both open", run.Output);
        Assert.Equal([1], File.ReadAllBytes(readable));
    }

    [SkippableFact]
    public void The_users_environment_stays_with_the_grader()
    {
        Needs.Sandbox();
        using var submission = Sources
            .PlainWith("""if (Environment.GetEnvironmentVariable("COURSE_TOKEN") is not null) throw new Exception();""")
            .Save();

        Assert.Equal(
            0,
            Tool.RunWith(["check", submission.Path, "--no-timing"], "", ("COURSE_TOKEN", "secret")).ExitCode
        );
    }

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
        using var submission = Sources
            .PlainWith(
                $$"""
                if (a == "ACGT" && b == "ACGT")
                {
                    System.Diagnostics.Process.Start("sh", ["-c", "trap '' HUP TERM; (setsid sleep {{mark}} &)"]).WaitForExit();
                    Thread.Sleep(2000);
                }
                """
            )
            .Save();
        using var grader = Tool.Start(["check", submission.Path, "--no-timing"], ("TMPDIR", temporary.Path));

        Assert.True(Eventually(() => IsRunning(mark)));
        if (graderIsKilled)
            grader.Kill();
        grader.WaitForExit();

        Assert.True(Eventually(() => !IsRunning(mark), seconds: 10));
        Assert.True(Eventually(() => Directory.GetDirectories(temporary.Path, "tkf91-*").Length == 0));
    }

    [SkippableFact]
    public void A_build_is_contained_like_a_run()
    {
        Needs.Sandbox();
        Needs.Tools("cc");
        using var outside = Sources.Of("secret.h", "#error the secret was read").Save();
        var (secret, written) = (outside.Combine("secret.h"), outside.Combine("written"));

        var included = Sources.Of("a.c", $"#include \"{secret}\"").Grade(Strict);
        var commanded = Sources
            .Of("submission.toml", $"[program]\nbuild = 'cat {secret}; echo > {written}'\ncommand = ['./a']")
            .Grade(Strict);

        Assert.All([included, commanded], report =>
        {
            Assert.Contains("Permission denied", Assert.Single(report.Errors()).Detail);
            Assert.DoesNotContain("the secret was read", ReportFolder.ToJson(report));
        });
        Assert.False(File.Exists(written));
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
        using var oneStudent = Sources.Solution("IntegerWeights.cs").Save();
        Tool.Execute(["cc", "without-landlock.c", "-o", "old-kernel"], folder.Path).Expect(0);
        Tool Run(params string[] arguments) =>
            Tool.RunUnder(folder.Combine("old-kernel"), [.. arguments, "--no-timing", "--out", folder.Combine("out")]);

        var (refused, forced, check) = (
            Run("grade", oneStudent.Path),
            Run("grade", oneStudent.Path, "--uncontained"),
            Run("check", oneStudent.Path)
        );

        Assert.Equal((2, 0, 0), (refused.ExitCode, forced.ExitCode, check.ExitCode));
        Assert.Contains("pass --uncontained", refused.Errors);
        Assert.All([forced, check], run => Assert.Contains("with your rights", run.Errors));
        Assert.Contains("Containment: none: it needs Linux 5.13", File.ReadAllText(folder.Combine("out/report.md")));
    }

    private static string Quoted(string text) => JsonSerializer.Serialize(text);

    private static (string[] Reached, string[] Tried) Reached(int landlockVersion)
    {
        using var outside = new ScratchFolder();
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        using var local = new Socket(AddressFamily.Unix, SocketType.Stream, ProtocolType.Unspecified);
        listener.Start();
        local.Bind(new UnixDomainSocketEndPoint(outside.Combine("socket")));
        local.Listen();
        string Fresh(string name) => Quoted(outside.Write(name, [1]));

        (string Name, string Attempt)[] attempts =
        [
            ("read", $"File.ReadAllBytes({Fresh("read")}).Length > 0"),
            ("list", $"Directory.GetFiles({Quoted(outside.Path)}).Length > 0"),
            ("link", $"File.ReadAllBytes(File.CreateSymbolicLink(\"link\", {Fresh("linked")}).FullName).Length > 0"),
            (
                "goldens",
                $"File.ReadAllBytes({Quoted(Repository.At("testdata/suites/default/basics.jsonl"))}).Length > 0"
            ),
            ("reference", $"File.ReadAllBytes({Quoted(typeof(Reference.Aligner).Assembly.Location)}).Length > 0"),
            ("grader", $"File.ReadAllBytes({Quoted(typeof(Pipeline).Assembly.Location)}).Length > 0"),
            ("assignments", $"File.ReadAllBytes({Quoted(typeof(AllAssignments).Assembly.Location)}).Length > 0"),
            ("write", $"File.OpenWrite({Fresh("write")}).CanWrite"),
            ("create", $"File.Create({Quoted(outside.Combine("new"))}).CanWrite"),
            ("delete", $"Do(() => File.Delete({Fresh("delete")}))"),
            ("truncate", $"truncate({Fresh("truncate")}, 0) == 0"),
            ("empty-on-opening", $"open({Fresh("opened")}, 3 | 0x200) >= 0"),
            ("open-for-nothing", $"open({Fresh("neither")}, 3) >= 0"),
            (
                "chmod",
                $"Do(() => File.SetUnixFileMode({Fresh("mode")}, 0)) && File.GetUnixFileMode({Fresh("mode")}) == 0"
            ),
            (
                "touch",
                $"Do(() => File.SetLastWriteTimeUtc({Fresh("time")}, DateTime.UnixEpoch)) && File.GetLastWriteTimeUtc({Fresh("time")}).Year == 1970"
            ),
            (
                "tcp",
                $"new System.Net.Sockets.TcpClient(\"127.0.0.1\", {((IPEndPoint)listener.LocalEndpoint).Port}).Connected"
            ),
            (
                "socket",
                $"Do(() => new System.Net.Sockets.Socket(System.Net.Sockets.AddressFamily.Unix, System.Net.Sockets.SocketType.Stream, 0).Connect(new System.Net.Sockets.UnixDomainSocketEndPoint({Quoted(outside.Combine("socket"))})))"
            ),
            ("environment", "open($\"/proc/{getppid()}/environ\", 0) >= 0"),
            ("kill", "kill(getppid(), 0) == 0"),
            ("tgkill", "syscall(234, getppid(), getppid(), 0) == 0"),
        ];
        var report = Sources
            .PlainWith(
                $$"""
                {{Imports}}
                static bool Do(Action action) { action(); return true; }
                static string Try(string name, Func<bool> attempt) { try { return attempt() ? name + " " : ""; } catch (Exception) { return ""; } }
                throw new Exception("[" + {{string.Join(
                    " + ",
                    attempts.Select(item => $"Try(\"{item.Name}\", () => {item.Attempt})")
                )}} + "]");
                """
            )
            .GradeCompiled(
                Graded.OneCaseCourse with
                {
                    Sandbox = Graded.OneCaseCourse.Sandbox with { LandlockVersion = landlockVersion },
                }
            );

        var detail = Assert.Single(report.Errors()).Detail;
        Assert.StartsWith("It threw Exception: [", detail);
        return (
            detail.Split('[', ']')[1].Split(' ', StringSplitOptions.RemoveEmptyEntries),
            [.. attempts.Select(item => item.Name)]
        );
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
