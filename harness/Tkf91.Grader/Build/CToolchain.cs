using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>A compiler of C and C++: clang or gcc.</summary>
internal sealed record CToolchain(string C, string? Cpp, bool IsClang)
{
    public const string HowToInstall = "on Debian or Ubuntu: apt-get install clang";

    public string Name => IsClang ? "clang" : "gcc";

    /// <summary>
    /// The task is to vectorize by hand, so the compiler must not: then every packed instruction is the student's.
    /// Older releases of valgrind cannot read debugging data newer than DWARF 4.
    /// </summary>
    public string[] Flags =>
        [
            "-O3",
            "-fno-tree-vectorize",
            "-fno-tree-slp-vectorize",
            "-gdwarf-4",
            "-Wall",
            "-Wextra",
            "-fPIC",
            "-fno-semantic-interposition",
            "-ffunction-sections",
            "-fdata-sections",
            "-pthread",
            IsClang ? "-fno-caret-diagnostics" : "-fno-diagnostics-show-caret",
        ];

    /// <summary>Those that are installed, with clang first, which the sheet asks for.</summary>
    public static IReadOnlyList<CToolchain> All(Sandbox sandbox)
    {
        CToolchain? Installed(string c, string cpp) =>
            sandbox.Find(c) is { } path ? new(path, sandbox.Find(cpp), IsClang: c == "clang") : null;
        return [.. new[] { Installed("clang", "clang++"), Installed("gcc", "g++") }.OfType<CToolchain>()];
    }

    public static CToolchain? Find(Sandbox sandbox) => All(sandbox) is [var first, ..] ? first : null;

    public string Driver(bool isCpp)
    {
        if (!isCpp)
            return C;

        return Cpp ?? throw new HarnessException($"there is a C compiler but none for C++; {HowToInstall}");
    }
}
