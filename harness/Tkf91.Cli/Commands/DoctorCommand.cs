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

    private int Run(ParseResult parsed)
    {
        var (containment, sandbox) = ContainmentProbe.Run(
            CourseFile.Load(course.Find(parsed), AllAssignments.Catalog).Sandbox
        );
        string[] Tool(string name, string use, string install) =>
            [name, sandbox.Find(name) ?? $"missing; {install}", use];
        string[] Package(string name, string use) => Tool(name, use, $"on Debian or Ubuntu: apt-get install {name}");

        Screen.Result(
            string.Join(
                "\n\n",
                Section(
                    $"Containment ({containment.Method}). A submission:",
                    containment.Guards.Select(guard => new[] { YesNo(guard.Holds), guard.Promise })
                ),
                Section(
                    "Tools",
                    [
                        ["csc", DotNet.Compiler is null ? "missing; install the .NET SDK" : DotNet.Root, "C# sources"],
                        Tool("clang", "C and C++ sources, and their warnings", CToolchain.HowToInstall),
                        Package("gcc", "C sources, without clang"),
                        Package("g++", "C++ sources, without clang"),
                        Tool("valgrind", "leaks and invalid accesses", Valgrind.HowToInstall),
                        Tool(
                            "addr2line",
                            "the line of a crash in C or C++",
                            "on Debian or Ubuntu: apt-get install binutils"
                        ),
                        Package("make", "programs that build with it"),
                        Package("cmake", "programs that build with it"),
                    ]
                ),
                Section(
                    $"CPU: {Provenance.CpuName()}, {Spelling.Count(Environment.ProcessorCount, "core")}",
                    [
                        [YesNo(Sse3.IsSupported), "SSE3"],
                        [YesNo(Avx.IsSupported), "AVX"],
                        [YesNo(Avx2.IsSupported), "AVX2"],
                        [YesNo(Avx512F.IsSupported), "AVX-512"],
                    ]
                ),
                Section(
                    "Timing noise",
                    NoiseSources.Find().DefaultIfEmpty("no source was found").Select(source => new[] { source })
                )
            )
        );
        return ExitCode.Done;
    }
}
