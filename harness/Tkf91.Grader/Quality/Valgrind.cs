using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Quality;

/// <summary>Runs native entries under valgrind, for leaks and invalid accesses.</summary>
internal static class Valgrind
{
    public const string HowToInstall = "on Debian or Ubuntu: apt-get install valgrind";

    private const string Driver = ".driver";

    // The driver prints it once valgrind is up. Whatever goes wrong before that is ours.
    private const string StartedMark = "tkf91 driver: calling";

    // Padding lanes hold undefined values in honest vector code, so those are not reported.
    private static readonly string[] Options =
    [
        "--xml=yes",
        "--xml-fd=1",
        "--vgdb=no",
        "--leak-check=full",
        "--show-leak-kinds=definite",
        "--undef-value-errors=no",
        "--num-callers=30",
    ];

    /// <summary>The findings, or else why there was no check.</summary>
    public static (IReadOnlyList<Finding>? Findings, string WhyNot) Check(
        NativeSubmission native,
        IReadOnlyList<EntryResult> entries,
        Course course
    )
    {
        if (course.Sandbox.Find("valgrind") is not { } valgrind)
            return (null, $"valgrind is not installed; {HowToInstall}");
        if (CToolchain.Find(course.Sandbox) is not { } tools)
            return (null, $"its driver needs a C compiler; {CToolchain.HowToInstall}");
        if (entries.Any(entry => UsesAvx512(native, entry.Name)))
            return (null, "the code uses AVX-512, which valgrind does not know");

        using var folder = new ScratchFolder();
        var (exitCode, log) = BuildDriver(tools, folder, course);
        if (exitCode != 0)
            return (null, $"its driver does not compile: {SafeText.Excerpt(log)}");

        native.Code.Data?.LayOut(folder.Path);
        var quota = course.Sandbox.Quota with { MemoryMegabytes = 2 * course.Sandbox.Quota.MemoryMegabytes };
        var launch = LaunchOf(valgrind, native, entries, folder);
        var sandbox = course.Sandbox with { Quota = quota };
        var (ending, xml, errors) = ChildProcess.Run(launch, sandbox, course.Limits.Build);

        var findings = ValgrindReport.Findings(xml, native.Folder);
        if (findings.Count > 0 || ending is { Stop: Stop.Exited, ExitCode: 0 })
            return (findings, "");

        var what = ending.Describe(course.Limits.Build, quota);
        if (!errors.Contains(StartedMark))
        {
            var complaint = SafeText.Shorten(errors.Trim().Split('\n')[0], 200);
            return (null, $"valgrind {what}. {complaint}".TrimEnd('.', ' '));
        }

        // If this left the check out of the maximum, code with a leak could gain by stopping it.
        var message = $"Under valgrind the code {what}, so it could not be shown to be clean.";
        return ([new("memory-check-failed", null, message) { Severity = Severity.Warning }], "");
    }

    // The grader never compiles for AVX-512, so only a library that was built elsewhere can use it.
    private static bool UsesAvx512(NativeSubmission native, string entry)
    {
        if (!native.IsPrebuilt)
            return false;

        var library = native.Libraries[entry];
        return library.Image?.ReachOfWholeRun([library.Symbol]) is { } reach
            && reach.Instructions.Values.Any(instruction => instruction.Encoding == Iced.Intel.EncodingKind.EVEX);
    }

    private static string DriverSource(Assignment assignment)
    {
        var contract = assignment.Contract;
        var calls = assignment.SmallProblems.Select(problem => new
        {
            IsEmpty = problem.Cells == 0,
            Statements = CText.Call(contract, "grader_call", problem, afterwards: []),
        });
        return Templates.Render("driver.c", new { Declaration = CText.Declaration(contract, "entry"), calls });
    }

    private static (int ExitCode, string Log) BuildDriver(CToolchain tools, ScratchFolder folder, Course course)
    {
        folder.Write($"{Driver}.c", Encoding.UTF8.GetBytes(DriverSource(course.Assignment)));
        var result = BuildStep.Run(new([tools.C, "-O1", $"{Driver}.c", "-o", Driver, "-ldl"], folder.Path), course);
        if (result.ExitCode == 0 && !OperatingSystem.IsWindows())
            File.SetUnixFileMode(folder.Combine(Driver), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return result;
    }

    private static Launch LaunchOf(
        string valgrind,
        NativeSubmission native,
        IReadOnlyList<EntryResult> entries,
        ScratchFolder folder
    )
    {
        // An entry that refuses empty sequences has paid for that already.
        string[] Arguments(EntryResult entry) =>
            [
                native.Libraries[entry.Name].Path,
                native.Libraries[entry.Name].Symbol,
                entry.FailsOnlyMinorGroups ? "without-empty" : "all",
            ];

        string[] command =
        [
            valgrind,
            .. Options,
            $"./{Driver}",
            $"./{native.Code.Data?.WorkingFolder}",
            .. entries.SelectMany(Arguments),
        ];

        // valgrind runs one thread at a time, so one that spins while it waits holds up the others.
        var variables = new Dictionary<string, string> { ["OMP_WAIT_POLICY"] = "passive" };
        return new(command, folder.Path) { Readable = [native.Folder], Environment = variables };
    }
}
