namespace Tkf91.Grader.Processes;

/// <summary>How to start a child process.</summary>
/// <param name="Command">The full path of a program, and its arguments.</param>
/// <param name="Folder">Its working and home folder, and the only one in which it can write.</param>
internal sealed record Launch(IReadOnlyList<string> Command, string Folder)
{
    /// <summary>What it can read besides its folder and the system's programs and libraries.</summary>
    public IReadOnlyList<string> Readable { get; init; } = [];

    /// <summary>All the variables that it sees, beyond the few that every child gets.</summary>
    public IReadOnlyDictionary<string, string> Environment { get; init; } = new Dictionary<string, string>();

    /// <summary>The one core that it may run on.</summary>
    public int? Core { get; init; }
}

/// <summary>What a child process and all that it starts may use together.</summary>
/// <param name="Tasks">Processes and threads.</param>
/// <param name="OutputMegabytes">For each piece of work that it is given.</param>
internal sealed record Quota(int MemoryMegabytes, int Tasks, int OutputMegabytes, int DiskMegabytes);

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

/// <param name="ExitCode">128 plus the signal's number, if a signal ended it.</param>
internal sealed record Ending(Stop Stop, int ExitCode)
{
    public const int IllegalInstruction = 128 + 4;
    public const int FileTooLarge = 128 + 25;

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
            (_, 128 + 6) => "was ended by SIGABRT (it aborted)",
            (_, 128 + 7) => "was ended by SIGBUS (a bad memory access)",
            (_, 128 + 8) => "was ended by SIGFPE (an integer division by zero)",
            (_, 128 + 9) => "was ended by SIGKILL",
            (_, 128 + 11) =>
                "was ended by SIGSEGV (an access out of bounds, an aligned load or store at an unaligned address, or too much on the stack)",
            _ => $"exited with code {ExitCode}",
        };
}
