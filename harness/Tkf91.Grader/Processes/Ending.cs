namespace Tkf91.Grader.Processes;

/// <summary>Why a child process is no longer running.</summary>
internal enum Stop
{
    Exited,
    CpuTime,
    WallTime,
    Memory,
    Tasks,
    Output,
    Disk,
}

/// <summary>How a child process ended.</summary>
/// <param name="ExitCode">128 plus the signal's number, if a signal ended it.</param>
internal sealed record Ending(Stop Stop, int ExitCode)
{
    public const int IllegalInstruction = BySignal + 4;
    public const int FileTooLarge = BySignal + 25;

    private const int BySignal = 128;

    /// <summary>The end of a sentence that starts with "It".</summary>
    /// <param name="limit">The CPU time that it was allowed.</param>
    public string Describe(TimeSpan limit, Quota quota) =>
        (Stop, ExitCode) switch
        {
            (Stop.CpuTime, _) => $"used more than {limit.TotalSeconds:0.#} s of CPU time",
            (Stop.WallTime, _) =>
                $"was still not done after {ChildProcess.WallTimeFor(limit).TotalSeconds:0.#} s on the clock",
            (Stop.Memory, _) => $"used more than {quota.MemoryMegabytes} MB of memory",
            (Stop.Tasks, _) => $"ran more than {quota.Tasks} processes and threads",
            (Stop.Output, _) => $"printed more than {quota.OutputMegabytes} MB",
            (Stop.Disk, _) => $"wrote more than {quota.DiskMegabytes} MB to disk",
            (_, IllegalInstruction) => "was ended by SIGILL (an illegal instruction)",
            (_, BySignal + 6) => "was ended by SIGABRT (it aborted)",
            (_, BySignal + 7) => "was ended by SIGBUS (a bad memory access)",
            (_, BySignal + 8) => "was ended by SIGFPE (an integer division by zero)",
            (_, BySignal + 9) => "was ended by SIGKILL",
            (_, BySignal + 11) =>
                "was ended by SIGSEGV (an access out of bounds, an aligned load or store at an unaligned address, "
                    + "or too much on the stack)",
            _ => $"exited with code {ExitCode}",
        };
}
