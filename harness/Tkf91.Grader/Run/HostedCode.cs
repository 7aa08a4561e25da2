using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner;

namespace Tkf91.Grader.Run;

/// <summary>Code that the runner program loads and calls.</summary>
internal sealed class HostedCode(Func<string, string[]> arguments, Func<string, string> declaration, Limits limits) : IRunnable
{
    public static HostedCode ForAssemblies(IReadOnlyList<string> files, ScratchFolder folder, Limits limits) => new(
        entry => [Roles.Managed, entry, .. files.Select(folder.Combine)],
        entry => $"public static (double LogScore, string AlignedA, string AlignedB) {EntryNames.MethodName(entry)}"
            + "(string a, string b, double lambda, double mu, double t, double[] pi)",
        limits);

    /// <summary>One of the grader's own types that has a method <c>Tkf91</c>.</summary>
    public static HostedCode ForOwn(Type type, Limits limits) => new(_ => [Roles.OwnType, type.FullName!, type.Assembly.Location], _ => "", limits);

    public IReadOnlyList<EntrySearch> FindEntries()
    {
        using var session = new RunnerSession(folder => Launch("none", folder, core: null), limits);
        return session.Start() is { } fault
            ? throw new SubmissionException(Input.Spelling.Kebab(fault.Verdict), $"The submission could not be loaded. {fault.Message}", fault.Printed)
            : session.Entries;
    }

    public string Declaration(string entry) => declaration(entry);

    public IEntrySession Open(string entry, int? core) => new RunnerSession(folder => Launch(entry, folder, core), limits);

    private Launch Launch(string entry, string folder, int? core) => new([DotNet.Host, typeof(Protocol).Assembly.Location, .. arguments(entry)], folder)
    {
        Core = core,
        Environment = new Dictionary<string, string>
        {
            // Every method is fully optimized on its first call, so no result depends on how long the warm-up was.
            ["DOTNET_TieredCompilation"] = "0",
            ["DOTNET_GCHeapHardLimit"] = $"{(long)limits.MemoryMegabytes << 20:X}",
            ["DOTNET_gcConcurrent"] = "0",
            ["DOTNET_GCRetainVM"] = "1",
        },
    };
}
