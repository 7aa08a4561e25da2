using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build;

/// <summary>The C or C++ compiler: clang, or else gcc.</summary>
internal sealed record CToolchain(string C, string? Cpp, bool IsClang)
{
    public const string HowToInstall = "on Debian or Ubuntu: apt-get install clang";

    public static CToolchain? Find(Sandbox sandbox) =>
        sandbox.Find("clang") is { } clang ? new(clang, sandbox.Find("clang++"), IsClang: true)
        : sandbox.Find("gcc") is { } gcc ? new(gcc, sandbox.Find("g++"), IsClang: false)
        : null;

    /// <summary>
    /// The task is to vectorize by hand, so the compiler must not: then every packed instruction is the student's.
    /// Older releases of valgrind cannot read debugging data newer than DWARF 4.
    /// </summary>
    public string[] Flags(bool isCpp) =>
    [
        isCpp ? "-std=gnu++20" : "-std=gnu17", "-O3", "-fno-tree-vectorize", "-fno-tree-slp-vectorize", "-gdwarf-4", "-Wall", "-Wextra",
        "-fPIC", "-fno-semantic-interposition", "-ffunction-sections", "-fdata-sections", "-pthread",
        .. isCpp ? ["-Wno-error=register"] : Array.Empty<string>(),
        IsClang ? "-fno-caret-diagnostics" : "-fno-diagnostics-show-caret",
    ];

    public string Driver(bool isCpp) => !isCpp ? C : Cpp ?? throw new HarnessException($"there is a C compiler but none for C++; {HowToInstall}");
}
