using System.Text;
using System.Xml;
using System.Xml.Linq;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Quality;

/// <summary>Runs native entries under valgrind, for leaks and invalid accesses.</summary>
internal static class Valgrind
{
    public const string HowToInstall = "on Debian or Ubuntu: apt-get install valgrind";

    /// <summary>The findings, or else why there was no check.</summary>
    public static (IReadOnlyList<Finding>? Findings, string WhyNot) Check(NativeSubmission native, IReadOnlyList<string> entries, Course course)
    {
        if (course.Sandbox.Find("valgrind") is not { } valgrind)
            return (null, $"valgrind is not installed; {HowToInstall}");
        if (CToolchain.Find(course.Sandbox) is not { } tools)
            return (null, $"its driver needs a C compiler; {CToolchain.HowToInstall}");

        using var folder = new ScratchFolder();
        folder.Write("driver.c", Encoding.UTF8.GetBytes(Resources.Text("driver.c")));
        if (BuildStep.Run(new([tools.C, "-O1", "driver.c", "-o", "driver", "-ldl"], folder.Path), course) is (not 0, var log))
            return (null, $"its driver does not compile: {SafeText.Excerpt(log)}");
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(folder.Combine("driver"), UnixFileMode.UserRead | UnixFileMode.UserExecute);

        // Padding lanes hold undefined values in honest vector code, so those are not reported.
        string[] command =
        [
            valgrind, "--xml=yes", "--xml-fd=1", "--vgdb=no", "--leak-check=full", "--show-leak-kinds=definite", "--undef-value-errors=no", "--num-callers=30", "./driver",
            .. entries.SelectMany(entry => new[] { native.Libraries[entry].Path, native.SymbolOf(entry) }),
        ];
        var sandbox = course.Sandbox with { Quota = course.Sandbox.Quota with { MemoryMegabytes = 2 * course.Sandbox.Quota.MemoryMegabytes } };

        // valgrind runs one thread at a time, so one that spins while it waits holds up the others.
        var variables = new Dictionary<string, string> { ["OMP_WAIT_POLICY"] = "passive" };
        var launch = new Launch(command, folder.Path) { Readable = [native.Folder], Environment = variables };
        var (ending, xml, errors) = ChildProcess.Run(launch, sandbox, course.Limits.Build);
        var findings = Errors(xml).Select(error => ToFinding(error, native.Folder)).OfType<Finding>().DistinctBy(finding => (finding.Code, finding.File, finding.Line)).ToList();
        if (findings.Count > 0 || ending is { Stop: Stop.Exited, ExitCode: 0 })
            return (findings, "");

        return (null, ending.ExitCode == Ending.IllegalInstruction
            ? "the code uses an instruction that valgrind does not know"
            : $"valgrind {ending.Describe(course.Limits.Build, sandbox.Quota)}. {SafeText.Shorten(errors.Trim().Split('\n')[0], 200)}".TrimEnd('.', ' '));
    }

    // Read one by one, since a crash can cut the report short.
    private static List<XElement> Errors(string xml)
    {
        var errors = new List<XElement>();
        try
        {
            using var reader = XmlReader.Create(new StringReader(xml.TrimStart()));
            while (reader.ReadToFollowing("error"))
                errors.Add(XElement.Load(reader.ReadSubtree()));
        }
        catch (XmlException)
        {
        }

        return errors;
    }

    private static Finding? ToFinding(XElement error, string folder)
    {
        var code = (string?)error.Element("kind") switch
        {
            "Leak_DefinitelyLost" => "memory-leak",
            "InvalidRead" or "InvalidWrite" or "InvalidFree" or "MismatchedFree" or "Overlap" => "invalid-access",
            _ => null,
        };

        // Only what passes through the student's library is theirs. The place is their innermost line, not a system header's.
        bool IsIn(XElement frame, string element) => ((string?)frame.Element(element))?.StartsWith(folder, StringComparison.Ordinal) == true;
        var frames = error.Element("stack")?.Elements("frame").Where(frame => IsIn(frame, "obj")).ToList() ?? [];
        if (code is null || frames.Count == 0)
            return null;

        var place = frames.Find(frame => IsIn(frame, "dir") || (string?)frame.Element("dir") is ['s', 'r', 'c', ..]) ?? frames[0];
        var what = code == "memory-leak" ? $"{(string?)error.Element("xwhat")?.Element("leakedbytes")} bytes that are allocated here are never freed" : (string?)error.Element("what");
        return new(code, null, $"{what}, in {(string?)place.Element("fn") ?? "a function without a name"}.")
        {
            Severity = Severity.Warning,
            File = (string?)place.Element("file"),
            Line = int.TryParse((string?)place.Element("line"), out var line) ? line : null,
            Detail = (string?)error.Element("auxwhat") is { } where ? System.Text.RegularExpressions.Regex.Replace(where, "^Address 0x[0-9a-fA-F]+", "The address") : null,
        };
    }
}
