using Tkf91.Grader.Input;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Courses;

/// <summary>Everything that an instructor decides.</summary>
internal sealed record Course(
    Assignment Assignment,
    Suite Suite,
    Rubric Rubric,
    Limits Limits,
    Sandbox Sandbox,
    TimeSpan TimingBudget
)
{
    public Contract Contract => Assignment.Contract;

    /// <summary>Further cases, whose inputs no student sees.</summary>
    public Suite? Hidden { get; init; }

    /// <summary>The groups, and perhaps the overall check, whose failure costs their share and nothing else.</summary>
    public IReadOnlyList<string> MinorGroups { get; init; } = [];

    /// <summary>The NuGet packages that C# sources may use, each as <c>Name</c> or <c>Name@version</c>.</summary>
    public IReadOnlyList<string> Packages { get; init; } = [];

    /// <summary>Null where the instructor can have supplied none.</summary>
    public SuppliedPrograms? Programs { get; init; }

    /// <summary>False only in tests that count their cases.</summary>
    public bool HasFreshCases { get; init; } = true;

    /// <summary>
    /// Takes the place of starting a C# compiler, since one that is already warm saves a second. Like that, it is given
    /// the order, the folder for the assemblies, the folder with the submitted files, and the course.
    /// </summary>
    public Func<CompileOrder, string, string, Course, CompileResult>? OwnCompiler { get; init; }

    /// <summary>Of its file. Null for the default course.</summary>
    public string? Path { get; init; }

    /// <summary>What that file sets. Null for the default course.</summary>
    public TomlFile? Settings { get; init; }

    /// <summary>A hidden group is minor if its open twin is.</summary>
    public bool IsMinor(string group) =>
        MinorGroups.Any(minor => group == minor || group == HiddenSuite.Prefix + minor);
}

/// <param name="EntryPoints">For right answers, by entry.</param>
/// <param name="Shares">How an entry's points divide among the groups and the overall check.</param>
internal sealed record Rubric(
    IReadOnlyDictionary<string, double> EntryPoints,
    IReadOnlyDictionary<string, double> Shares,
    double QualityPoints,
    double SpeedPoints,
    double NoPointsAt,
    double FullPointsAt
)
{
    /// <summary>False for an assignment that is not timed.</summary>
    public bool CountsSpeed { get; init; } = true;

    /// <summary>
    /// The checks under [quality] that do not count. They still run, so that a change of mind needs no new run.
    /// </summary>
    public IReadOnlyList<string> ChecksOff { get; init; } = [];

    /// <summary>Whether a check that could not run for lack of sources counts as failed.</summary>
    public bool RequiresSources { get; init; }

    /// <summary>The share of the points for speed that a speed-up earns.</summary>
    public double SpeedShare(double speedup) =>
        Math.Clamp(Math.Log(speedup / NoPointsAt) / Math.Log(FullPointsAt / NoPointsAt), 0, 1);
}

internal sealed record Limits(
    double CaseSeconds,
    double SecondsPerMillionCells,
    double EntrySeconds,
    double BuildSeconds,
    double ShrinkSeconds
)
{
    public TimeSpan Build => TimeSpan.FromSeconds(BuildSeconds);

    public TimeSpan For(long steps) => TimeSpan.FromSeconds(CaseSeconds + SecondsPerMillionCells * steps / 1e6);
}
