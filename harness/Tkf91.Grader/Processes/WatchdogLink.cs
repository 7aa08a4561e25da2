using System.Diagnostics;
using Tkf91.Runner;

namespace Tkf91.Grader.Processes;

/// <summary>The grader's end of the pipe to its one watchdog.</summary>
internal static class WatchdogLink
{
    private static readonly Lock Gate = new();

    private static readonly Lazy<Process> Watchdog = new(Start);

    public static int ProcessId => Watchdog.Value.Id;

    /// <summary>Lets it start while the caller does something else. Its first use reports any failure.</summary>
    public static void StartEarly()
    {
        if (OperatingSystem.IsLinux())
            Task.Run(() => Watchdog.Value);
    }

    public static void Started(int group) => Tell(group);

    public static void Ended(int group) => Tell(-group);

    private static Process Start()
    {
        var command = Sandbox.Runner(Roles.Watch);
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = "/",
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_EnableDiagnostics"] = "0" },
        };
        var process = Process.Start(start)!;
        var isReady = process.StandardOutput.BaseStream.ReadByte() >= 0;
        if (!isReady)
            throw new HarnessException($"the watchdog did not start: {process.StandardError.ReadToEnd()}");

        process.StandardInput.WriteLine(ScratchFolder.Root);
        return process;
    }

    private static void Tell(int line)
    {
        lock (Gate)
            Watchdog.Value.StandardInput.WriteLine(line);
    }
}
