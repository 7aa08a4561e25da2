using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Tkf91.Assignments;
using Tkf91.Grader.Build;
using Tkf91.Grader.Flow;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using static Tkf91.Grader.Tests.ContainmentTests;

namespace Tkf91.Grader.Tests;

/// <summary>What contained code cannot read, change or reach, tried on files and listeners of the test's own.</summary>
public class ReachTests
{
    private const string Imports = """
        [System.Runtime.InteropServices.DllImport("libc")] static extern int kill(int process, int signal);
        [System.Runtime.InteropServices.DllImport("libc")] static extern int getppid();
        [System.Runtime.InteropServices.DllImport("libc")] static extern int open(string path, int flags);
        [System.Runtime.InteropServices.DllImport("libc")] static extern int truncate(string path, long length);
        [System.Runtime.InteropServices.DllImport("libc")] static extern long syscall(long call, long first, long second, long third);
        """;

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
        using var course = new SmallClass();
        var prying = Sources.PlainWith(
            """if (Environment.GetEnvironmentVariable("COURSE_TOKEN") is not null) throw new Exception();"""
        );

        Tool.RunApart(course.CheckCompiled(prying), "", ("COURSE_TOKEN", "secret")).Expect(0);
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
}
