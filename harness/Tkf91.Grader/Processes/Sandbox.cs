using System.Collections;
using System.Diagnostics;
using Tkf91.Runner;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Processes;

/// <summary>Decides what a child process can see, and how it is started so that it sees no more.</summary>
/// <param name="ToolFolders">Further toolchains that children may read and find commands in.</param>
internal sealed record Sandbox(Quota Quota, IReadOnlyList<string> ToolFolders)
{
    private static readonly string RunnerFile = OwnFiles.QuickToStart(typeof(Protocol).Assembly);
    private static readonly string RunnerProgram = Path.ChangeExtension(
        RunnerFile,
        OperatingSystem.IsWindows() ? "exe" : null
    );

    private static readonly string[] RunnerFiles =
    [
        RunnerFile,
        Path.ChangeExtension(RunnerFile, "runtimeconfig.json"),
        Path.ChangeExtension(RunnerFile, "deps.json"),
    ];

    private static readonly string[] CommandFolders = ["/usr/local/bin", "/usr/bin", "/bin"];

    /// <summary>0 where there is no sandbox.</summary>
    public int LandlockVersion { get; init; } = Landlock.Version;

    /// <summary>False on a machine that does not let the grader change a file's mode for a confined process.</summary>
    public bool HasFileModes { get; init; } = true;

    /// <summary>Paths that stay unreadable even if they lie inside a system folder.</summary>
    public IReadOnlyList<string> Hidden { get; init; } = [];

    /// <summary>Commands to treat as not installed, so that tests can meet a machine without them.</summary>
    public IReadOnlyList<string> Unavailable { get; init; } = [];

    public static string[] Runner(params ReadOnlySpan<string> arguments) =>
        DotNet.IsSelfContained ? [RunnerProgram, .. arguments] : [DotNet.Host, RunnerFile, .. arguments];

    /// <summary>The full path of a command as a child would find it, or null.</summary>
    public string? Find(string command)
    {
        if (Unavailable.Contains(command))
            return null;

        var file = OperatingSystem.IsWindows() && !Path.HasExtension(command) ? $"{command}.exe" : command;
        return SearchPath().Select(folder => Path.Combine(folder, file)).FirstOrDefault(File.Exists);
    }

    public ProcessStartInfo Prepare(Launch launch)
    {
        var command = OperatingSystem.IsLinux()
            ? Runner([Roles.Confine, .. PolicyFor(launch).ToArguments()])
            : [.. launch.Command];
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = launch.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        foreach (var (name, value) in CommonEnvironment(launch.Folder).Concat(launch.Environment))
            start.Environment[name] = value;
        return start;
    }

    /// <summary>The folders in which a child finds commands.</summary>
    public IEnumerable<string> SearchPath()
    {
        var tools = ToolFolders.SelectMany(folder => new[] { Path.Combine(folder, "bin"), folder });
        if (LandlockVersion > 0)
            return [.. tools, .. CommandFolders, DotNet.Root];

        var usersOwn = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return [.. tools, .. usersOwn.Where(Path.IsPathRooted), DotNet.Root];
    }

    // A child must see the same instruction sets as the grader, and Windows cannot start one without SystemRoot.
    private static bool IsInherited(string variable) =>
        variable is "SystemRoot" or "DOTNET_EnableHWIntrinsic"
        || variable.StartsWith("DOTNET_EnableAVX", StringComparison.Ordinal);

    private Policy PolicyFor(Launch launch) =>
        new(
            Grader: Environment.ProcessId,
            Watchdog: WatchdogLink.ProcessId,
            LandlockVersion,
            Core: launch.Core ?? -1,
            FileMegabytes: Quota.DiskMegabytes + 1,
            Supervisor: LandlockVersion > 0 && HasFileModes ? FileSupervisor.Socket : -1,
            Readable: [.. ReadablePaths.Of(ToolFolders, Hidden), .. RunnerFiles, .. launch.Readable],
            Command: [.. launch.Command]
        );

    private IEnumerable<KeyValuePair<string, string>> CommonEnvironment(string folder)
    {
        foreach (var name in (string[])["HOME", "TMPDIR", "TEMP", "TMP"])
            yield return new(name, folder);
        yield return new("PATH", string.Join(Path.PathSeparator, SearchPath()));
        yield return new("DOTNET_ROOT", DotNet.Root);
        yield return new("DOTNET_EnableDiagnostics", "0");
        yield return new("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1");

        // Otherwise .NET maps its code through a huge file, and cannot start under a limit on file size.
        // Emulators such as Wine also crash over that mapping.
        if (!OperatingSystem.IsMacOS())
            yield return new("DOTNET_EnableWriteXorExecute", "0");

        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            var name = (string)variable.Key;
            if (IsInherited(name))
                yield return new(name, (string)variable.Value!);
        }
    }
}
