using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;
using Tkf91.Runner;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Hosting;

/// <summary>Code that the runner program loads and calls, whatever it was written in.</summary>
/// <param name="arguments">The runner's arguments for an entry, or for <see cref="NoEntry"/>.</param>
/// <param name="readable">The files and folders that the code consists of.</param>
internal sealed class HostedCode(
    Func<string, string[]> arguments,
    IReadOnlyList<string> readable,
    Course course,
    IReadOnlyDictionary<string, CrashPlaces>? crashes = null
) : IEntryCode
{
    /// <summary>Asks the runner only to look for the entries.</summary>
    public const string NoEntry = "none";

    private const int Megabyte = 1 << 20;

    private static readonly string? SegmentCollector = Directory
        .GetFiles(DotNet.Runtime, "*clrgc.*")
        .Select(Path.GetFileName)
        .FirstOrDefault();

    private RunnerSession? kept;

    public IReadOnlyList<string> Readable => readable;

    public DataFiles? Data { get; private init; }

    /// <summary>For a program: how each entry is spoken to.</summary>
    public IReadOnlyDictionary<string, ProgramDialect>? Dialects { get; init; }

    /// <summary>
    /// One of the grader's own types that keeps the contract. A strict course must not starve it.
    /// </summary>
    public static HostedCode ForOwn(Type type, Course course)
    {
        var quota = new Quota(MemoryMegabytes: 2048, Tasks: 256, OutputMegabytes: 1, DiskMegabytes: 16);
        var roomy = course with { Sandbox = course.Sandbox with { Quota = quota } };
        var files = course.Assignment.Libraries.Prepend(type.Assembly).Distinct().Select(OwnFiles.Portable).ToArray();
        return new(_ => [Roles.OwnType, type.FullName!, .. files], files, roomy);
    }

    /// <param name="keepsRunner">
    /// Has the scalar entry's runner look for them, and go on as that entry's first session, which spares a start.
    /// The caller must then open that session or call <see cref="EndKeptRunner"/>.
    /// </param>
    /// <exception cref="SubmissionException">It cannot even be loaded.</exception>
    public IReadOnlyList<EntrySearch> FindEntries(bool keepsRunner)
    {
        if (keepsRunner && FindWithKeptRunner() is { } entries)
            return entries;

        using var session = Open(NoEntry);
        if (session.Start() is not { } fault)
            return session.Entries;

        var message = $"The submission could not be loaded. {fault.Message}";
        throw new SubmissionException(fault.Verdict.Code, message, fault.Printed);
    }

    public void EndKeptRunner() => TakeKept()?.Dispose();

    public HostedCode With(DataFiles data) => new(arguments, readable, course, crashes) { Data = data };

    /// <param name="core">The one core to run on. A session that has one is also paused between calls.</param>
    /// <param name="variables">Further environment variables.</param>
    /// <param name="beforeStart">Given the working folder of each process.</param>
    public RunnerSession Open(
        string entry,
        int? core = null,
        Dictionary<string, string>? variables = null,
        Action<string>? beforeStart = null
    )
    {
        Launch LaunchIn(string folder)
        {
            Data?.LayOut(folder);
            beforeStart?.Invoke(folder);
            var environment = RuntimeSettings().Concat(variables ?? []).ToDictionary();
            return new(Sandbox.Runner(arguments(entry)), folder)
            {
                Core = core,
                Readable = readable,
                Environment = environment,
            };
        }

        IDialect dialect = Dialects is null ? new FunctionDialect(course.Contract) : Dialects[entry];
        return new(LaunchIn, dialect, course, crashes?.GetValueOrDefault(entry));
    }

    IEntrySession IEntryCode.Open(string entry, Scrutiny scrutiny) =>
        scrutiny switch
        {
            Scrutiny.EveryPrint => Open(entry, variables: new() { [PrintStream.UnbufferedVariable] = "1" }),
            Scrutiny.ExactLines => Open(entry, variables: new() { [DebuggableImage.Variable] = "1" }),
            _ when entry == EntryNames.Scalar => TakeKept() ?? Open(entry),
            _ => Open(entry),
        };

    private RunnerSession? TakeKept() => Interlocked.Exchange(ref kept, null);

    // Null if it fails, which may be the fault of that one entry and must then not fail the others.
    private IReadOnlyList<EntrySearch>? FindWithKeptRunner()
    {
        var session = Open(EntryNames.Scalar);
        try
        {
            if (session.Start() is not null)
                return null;
            if (session.Entries.Any(search => search is { Entry: EntryNames.Scalar, Callable: true }))
                kept = session;

            return session.Entries;
        }
        finally
        {
            if (kept != session)
                session.Dispose();
        }
    }

    // The same for every submission, the baseline and the reference.
    private Dictionary<string, string> RuntimeSettings()
    {
        long memory = course.Sandbox.Quota.MemoryMegabytes;
        var keptMegabytes = Math.Min(memory / 3, 700);
        var settings = new Dictionary<string, string>
        {
            // Every method is fully optimized on its first call, so no result depends on how long the warm-up was.
            ["DOTNET_TieredCompilation"] = "0",
            ["DOTNET_GCHeapHardLimit"] = $"{(memory + keptMegabytes) * Megabyte:X}",
            ["DOTNET_gcConcurrent"] = "0",

            // Both allocators keep their pages: see Heap.
            ["DOTNET_GCgen0size"] = $"{Math.Min(memory / 8, 256) * Megabyte:X}",
            ["DOTNET_GCRetainVM"] = "1",
            [Heap.KeptVariable] = $"{keptMegabytes}",
            ["MALLOC_ARENA_MAX"] = "1",
            ["MALLOC_MMAP_MAX_"] = "0",
            ["MALLOC_TRIM_THRESHOLD_"] = $"{memory * Megabyte}",
        };
        if (Data is { WorkingFolder: [_, ..] working })
            settings[EntryHost.WorkingFolderVariable] = working;
        if (SegmentCollector is not null)
            settings["DOTNET_GCName"] = SegmentCollector;
        return settings;
    }
}
