using System.CommandLine;
using System.Runtime.Intrinsics.X86;
using Tkf91.Assignments;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Records;
using Tkf91.Grader.Timing;

namespace Tkf91.Cli.Commands;

internal sealed class DoctorCommand : Command
{
    private readonly CourseOptions course = new();

    public DoctorCommand()
        : base(
            "doctor",
            "Show what this machine offers for grading: containment, tools, CPU and sources of timing noise."
        )
    {
        Add(course.File);
        SetAction(Run);
    }

    private static string Section(string title, IEnumerable<string[]> rows) =>
        $"{title}\n{TextTable.Indent(TextTable.Format(rows), 2)}";

    private static string YesNo(bool value) => value ? "yes" : "NO";

    private static string ContainmentSection(ContainmentResult containment) =>
        Section(
            $"Containment ({containment.Method}). A submission:",
            containment.Guards.Select(guard => new[] { YesNo(guard.Holds), guard.Promise })
        );

    private static string ToolSection(Sandbox sandbox)
    {
        static string Apt(string package) => $"on Debian or Ubuntu: apt-get install {package}";
        string[] Tool(string name, string use, string install) =>
            [name, sandbox.Find(name) ?? $"missing; {install}", use];

        string[][] tools =
        [
            ["csc", DotNet.Compiler is null ? "missing; install the .NET SDK" : DotNet.Root, "C# sources"],
            Tool("clang", "C and C++ sources, and their warnings", CToolchain.HowToInstall),
            Tool("gcc", "C sources, without clang", Apt("gcc")),
            Tool("g++", "C++ sources, without clang", Apt("g++")),
            Tool("valgrind", "leaks and invalid accesses", Valgrind.HowToInstall),
            Tool("addr2line", "the line of a crash in C or C++", Apt("binutils")),
            Tool("make", "programs that build with it", Apt("make")),
            Tool("cmake", "programs that build with it", Apt("cmake")),
        ];
        return Section("Tools", tools);
    }

    private static string CpuSection()
    {
        string[][] instructionSets =
        [
            [YesNo(Sse3.IsSupported), "SSE3"],
            [YesNo(Avx.IsSupported), "AVX"],
            [YesNo(Avx2.IsSupported), "AVX2"],
            [YesNo(Avx512F.IsSupported), "AVX-512"],
        ];
        var cores = Spelling.Count(Environment.ProcessorCount, "core");
        return Section($"CPU: {Provenance.CpuName()}, {cores}", instructionSets);
    }

    private static string NoiseSection()
    {
        var sources = NoiseSources.Find().DefaultIfEmpty("no source was found");
        return Section("Timing noise", sources.Select(source => new[] { source }));
    }

    private int Run(ParseResult parsed)
    {
        var loaded = CourseFile.Load(course.Find(parsed), AllAssignments.Catalog);
        var (containment, sandbox) = ContainmentProbe.Run(loaded.Sandbox);
        string[] sections = [ContainmentSection(containment), ToolSection(sandbox), CpuSection(), NoiseSection()];
        Screen.Result(string.Join("\n\n", sections));
        return ExitCode.Done;
    }
}
