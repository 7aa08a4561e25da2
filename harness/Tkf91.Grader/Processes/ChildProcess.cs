using System.ComponentModel;
using System.Diagnostics;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Processes;

/// <summary>
/// The one place where processes are started, held to their limits and ended, with all that they start.
/// </summary>
internal sealed class ChildProcess : IDisposable
{
    private const int KeptErrorBytes = 8 << 10;
    private const int KeptOutputBytes = 1 << 20;
    private const int PollsForEachLookAtTheDisk = 5;

    private static readonly TimeSpan PollTime = TimeSpan.FromMilliseconds(40);

    private readonly Lock gate = new();
    private readonly ManualResetEventSlim disposed = new();
    private readonly Quota quota;
    private readonly string folder;
    private readonly Process process;
    private readonly OutputTail errors;
    private readonly Thread warden;
    private OutputTail? output;
    private WorkAllowance? allowance;
    private Stop stop;
    private bool isPaused;
    private bool isGone;

    public ChildProcess(Launch launch, Sandbox sandbox)
    {
        quota = sandbox.Quota;
        folder = launch.Folder;
        var start = sandbox.Prepare(launch);
        Seclusion.Enter(this, launch);
        try
        {
            process = Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            Seclusion.Leave(this);
            throw new HarnessException($"{launch.Command[0]} could not be started: {error.Message}");
        }

        if (OperatingSystem.IsLinux())
            WatchdogLink.Started(process.Id);
        if (OperatingSystem.IsWindows() && launch.Core is { } core)
            process.ProcessorAffinity = (nint)1 << core;

        errors = new(process.StandardError.BaseStream, KeptErrorBytes);
        warden = new Thread(Watch) { IsBackground = true };
        warden.Start();
    }

    public Stream Input => process.StandardInput.BaseStream;

    public Stream Output => process.StandardOutput.BaseStream;

    /// <summary>The most memory that it has been seen to hold. 0 where that cannot be measured.</summary>
    public long PeakBytes { get; private set; }

    /// <summary>Only on Linux.</summary>
    public ProcessGroup Group => new(process.Id);

    private long PrintedBytes => errors.Bytes + (output?.Bytes ?? 0);

    /// <summary>Longer than the CPU time, so that a busy machine is not charged to the process.</summary>
    public static TimeSpan WallTimeFor(TimeSpan cpuTime) => 2 * cpuTime + TimeSpan.FromSeconds(1);

    /// <summary>Runs a command to its end, with no input.</summary>
    public static (Ending Ending, string Output, string Errors) Run(Launch launch, Sandbox sandbox, TimeSpan limit)
    {
        using var child = new ChildProcess(launch, sandbox);
        child.output = new OutputTail(child.Output, KeptOutputBytes);
        child.Allow(limit);
        child.Input.Close();
        var (ending, errors) = child.WaitForEnd();
        return (ending, child.output.Text(), errors);
    }

    /// <summary>Lets it go on, with this much CPU time for its next piece of work.</summary>
    public void Allow(TimeSpan cpuTime)
    {
        lock (gate)
        {
            allowance = new(cpuTime, new AwakeClock(), PrintedBytes);
            if (isPaused && !isGone)
                SignalGroup(Libc.SigContinue);
            isPaused = false;
        }
    }

    /// <summary>Ends a piece of work, so that the limits on time no longer run. False if it broke a limit.</summary>
    /// <param name="pause">
    /// Stops every thread of it until <see cref="Allow"/>, so that none takes time from another's turn.
    /// </param>
    public bool Rest(bool pause)
    {
        lock (gate)
        {
            isPaused = pause && OperatingSystem.IsLinux() && !isGone;
            if (isPaused)
                SignalGroup(Libc.SigStop);

            // Work that took a while may have broken a limit since the last look.
            if (!isGone && (isPaused || TookAWhile(allowance!.Clock)))
                Enforce(withDisk: true);
            allowance = null;
            return stop == Stop.Exited;
        }
    }

    /// <summary>Stops it for a look at its threads, unless it is paused or gone. Only on Linux.</summary>
    public void WhileStopped(Action look)
    {
        lock (gate)
        {
            if (isGone || isPaused)
                return;

            SignalGroup(Libc.SigStop);
            try
            {
                look();
            }
            finally
            {
                SignalGroup(Libc.SigContinue);
            }
        }
    }

    public (Ending Ending, string Errors) WaitForEnd()
    {
        process.WaitForExit();
        Kill();
        var text = errors.Text();
        var neverStarted =
            process.ExitCode == Confinement.FailureCode
            && text.StartsWith(Confinement.FailureMark, StringComparison.Ordinal);
        if (neverStarted && output is not null)
            throw new HarnessException(text);

        lock (gate)
        {
            var wroteTooMuch = stop == Stop.Exited && process.ExitCode == Ending.FileTooLarge;
            return (new(wroteTooMuch ? Stop.Disk : stop, process.ExitCode), text);
        }
    }

    public void Kill()
    {
        lock (gate)
        {
            if (isGone)
                return;

            isGone = true;
            KillProcess(withTree: !OperatingSystem.IsLinux());
            if (OperatingSystem.IsLinux())
            {
                SignalGroup(Libc.SigKill);
                WatchdogLink.Ended(process.Id);
            }
        }
    }

    public void Dispose()
    {
        Kill();
        disposed.Set();
        warden.Join();
        process.WaitForExit();
        Seclusion.Leave(this);
        process.Dispose();
        disposed.Dispose();
    }

    private static bool TookAWhile(AwakeClock work) => work.Elapsed > PollTime / 8 || work.WasSuspended;

    // On Linux the child leads a process group, which holds all that it has started.
    private void SignalGroup(int signal) => _ = Libc.kill(-process.Id, signal);

    private void KillProcess(bool withTree)
    {
        try
        {
            process.Kill(withTree);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception or AggregateException)
        {
            // It has ended by itself.
        }
    }

    private void Watch()
    {
        var sinceWaking = new AwakeClock();
        for (var poll = 1; !disposed.Wait(PollTime); poll++)
        {
            if (sinceWaking.WasSuspended)
            {
                sinceWaking = new();
                Wake();
            }

            lock (gate)
            {
                // What it started may hold its pipes open, and whoever reads them would wait for ever.
                if (process.HasExited)
                    Kill();
                if (!isGone && !isPaused)
                    Enforce(withDisk: poll % PollsForEachLookAtTheDisk == 0);
            }
        }
    }

    // What stopped the grader may have stopped the child too, and fg does not reach the child's own group.
    private void Wake()
    {
        lock (gate)
        {
            if (OperatingSystem.IsLinux() && !isGone && !isPaused)
                SignalGroup(Libc.SigContinue);
        }
    }

    private void Enforce(bool withDisk)
    {
        var usage = OperatingSystem.IsLinux() ? Usage.Of(process.Id, withDisk ? folder : null) : default;
        PeakBytes = Math.Max(PeakBytes, Math.Max(usage.PeakBytes, usage.MemoryBytes));

        // CPU time counts from the first look, which spares a look before every case and errs in the process's favour.
        if (allowance is { CpuAtStart: null })
            allowance = allowance with { CpuAtStart = usage.Cpu };

        stop = BrokenLimit(usage) ?? Stop.Exited;
        if (stop != Stop.Exited)
            Kill();
    }

    private Stop? BrokenLimit(Usage usage) =>
        quota.BrokenBy(usage, PeakBytes) ?? allowance?.BrokenBy(usage, PrintedBytes, quota);
}
