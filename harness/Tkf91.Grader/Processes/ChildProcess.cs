using System.Collections;
using System.ComponentModel;
using System.Diagnostics;

namespace Tkf91.Grader.Processes;

/// <summary>The one place where processes are started, bounded in time and ended.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int KeptErrorBytes = 8 << 10;

    private readonly Process process;
    private readonly OutputTail errors;
    private readonly Timer deadline;
    private volatile bool timedOut;

    public ChildProcess(Launch launch)
    {
        var start = new ProcessStartInfo(launch.Command[0], launch.Command.Skip(1))
        {
            WorkingDirectory = launch.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        start.Environment.Clear();
        foreach (var (name, value) in CommonEnvironment(launch.Folder).Concat(launch.Environment))
            start.Environment[name] = value;

        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw new HarnessException($"{launch.Command[0]} could not be started: {error.Message}");
        }

        if (launch.Core is { } core && (OperatingSystem.IsLinux() || OperatingSystem.IsWindows()))
            process.ProcessorAffinity = (nint)1 << core;
        errors = new(process.StandardError.BaseStream, KeptErrorBytes);
        deadline = new(_ =>
        {
            timedOut = true;
            Kill();
        });
    }

    public Stream Input => process.StandardInput.BaseStream;

    public Stream Output => process.StandardOutput.BaseStream;

    /// <summary>Runs a command to its end, with no input.</summary>
    public static (Ending Ending, string Output, string Errors) Run(Launch launch, TimeSpan limit)
    {
        using var child = new ChildProcess(launch);
        var output = new OutputTail(child.Output, keptAtEachEnd: 1 << 20);
        child.Input.Close();
        child.EndAfter(limit);
        var (ending, errors) = child.WaitForEnd();
        return (ending, output.Text(), errors);
    }

    /// <summary>Ends the process when this time has passed, unless another is set before then.</summary>
    public void EndAfter(TimeSpan time) => deadline.Change(time, Timeout.InfiniteTimeSpan);

    public (Ending Ending, string Errors) WaitForEnd()
    {
        process.WaitForExit();
        return (new(timedOut ? Stop.WallTime : Stop.Exited, process.ExitCode), errors.Text());
    }

    public void Kill()
    {
        try
        {
            process.Kill(entireProcessTree: true);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended by itself.
        }
    }

    public void Dispose()
    {
        deadline.Dispose();
        Kill();
        process.WaitForExit();
        process.Dispose();
    }

    private static IEnumerable<KeyValuePair<string, string>> CommonEnvironment(string folder)
    {
        foreach (var name in (string[])["HOME", "TMPDIR", "TEMP", "TMP"])
            yield return new(name, folder);
        yield return new("DOTNET_EnableDiagnostics", "0");
        yield return new("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1");

        // A child must see the same instruction sets as the grader, and Windows cannot start one without SystemRoot.
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            var name = (string)variable.Key;
            if (name is "SystemRoot" or "DOTNET_EnableHWIntrinsic" || name.StartsWith("DOTNET_EnableAVX", StringComparison.Ordinal))
                yield return new(name, (string)variable.Value!);
        }
    }
}
