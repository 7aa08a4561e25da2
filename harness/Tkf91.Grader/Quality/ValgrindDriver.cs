using System.Text;
using Tkf91.Grader.Build;
using Tkf91.Grader.Build.Binding;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Quality;

/// <summary>A small C program that calls native entries, so that valgrind can watch them without .NET.</summary>
internal sealed class ValgrindDriver(NativeSubmission native, IReadOnlyList<EntryResult> entries, Course course)
    : IDisposable
{
    private const string Name = ".driver";

    private readonly ScratchFolder folder = new();

    /// <summary>The one in which it runs.</summary>
    public string Folder => folder.Path;

    public Quota Quota => course.Sandbox.Quota with { MemoryMegabytes = 2 * course.Sandbox.Quota.MemoryMegabytes };

    /// <summary>Builds it for these problems. Gives the reason if it cannot run, and otherwise null.</summary>
    public string? Prepare(IEnumerable<Problem> problems)
    {
        if (course.Sandbox.Find("valgrind") is null)
            return $"valgrind is not installed; {Valgrind.HowToInstall}";
        if (CToolchain.Find(course.Sandbox) is not { } tools)
            return $"its driver needs a C compiler; {CToolchain.HowToInstall}";
        if (entries.Any(entry => UsesAvx512(entry.Name)))
            return "the code uses AVX-512, which valgrind does not know";

        folder.Write($"{Name}.c", Encoding.UTF8.GetBytes(Source(problems)));
        var (exitCode, log) = BuildStep.Run(new([tools.C, "-O1", $"{Name}.c", "-o", Name, "-ldl"], Folder), course);
        if (exitCode != 0)
            return $"its driver does not compile: {SafeText.Excerpt(log)}";

        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(folder.Combine(Name), UnixFileMode.UserRead | UnixFileMode.UserExecute);
        native.Code.Data?.LayOut(Folder);
        return null;
    }

    /// <param name="options">Those of valgrind.</param>
    public (Ending Ending, string Output, string Errors) Run(IEnumerable<string> options)
    {
        string[] command =
        [
            course.Sandbox.Find("valgrind")!,
            .. options,
            $"./{Name}",
            $"./{native.Code.Data?.WorkingFolder}",
            .. entries.SelectMany(Arguments),
        ];

        // valgrind runs one thread at a time, so one that spins while it waits holds up the others.
        var variables = new Dictionary<string, string> { ["OMP_WAIT_POLICY"] = "passive" };
        var launch = new Launch(command, Folder) { Readable = [native.Folder], Environment = variables };
        return ChildProcess.Run(launch, course.Sandbox with { Quota = Quota }, course.Limits.Build);
    }

    public void Dispose() => folder.Dispose();

    // An entry that refuses empty sequences has paid for that already.
    private string[] Arguments(EntryResult entry) =>
        [
            native.Libraries[entry.Name].Path,
            native.Libraries[entry.Name].Symbol,
            entry.FailsOnlyMinorGroups ? "without-empty" : "all",
        ];

    // The grader never compiles for AVX-512, so only a library that was built elsewhere can use it.
    private bool UsesAvx512(string entry)
    {
        if (!native.IsPrebuilt)
            return false;

        var library = native.Libraries[entry];
        return library.Image?.ReachOfWholeRun([library.Symbol]) is { } reach
            && reach.Instructions.Values.Any(instruction => instruction.Encoding == Iced.Intel.EncodingKind.EVEX);
    }

    private string Source(IEnumerable<Problem> problems)
    {
        var contract = course.Contract;
        var calls = problems.Select(problem => new
        {
            IsEmpty = problem.HasEmptyText,
            Statements = CText.Call(contract, "grader_call", problem, afterwards: []),
        });
        return Templates.Render("driver.c", new { Declaration = CText.Declaration(contract, "entry"), calls });
    }
}
