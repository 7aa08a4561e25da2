namespace Tkf91.Grader.Processes;

/// <summary>How to start a child process.</summary>
/// <param name="Folder">Its working and home folder.</param>
internal sealed record Launch(IReadOnlyList<string> Command, string Folder)
{
    /// <summary>All the variables that it sees, beyond the few that every child gets.</summary>
    public IReadOnlyDictionary<string, string> Environment { get; init; } = new Dictionary<string, string>();

    /// <summary>The one core that it may run on.</summary>
    public int? Core { get; init; }
}

/// <summary>Why a child process is no longer running.</summary>
internal enum Stop
{
    Exited,
    WallTime,
}

/// <param name="ExitCode">128 plus the signal's number, if a signal ended it.</param>
internal sealed record Ending(Stop Stop, int ExitCode)
{
    public string Describe() => ExitCode switch
    {
        128 + 4 => "was ended by SIGILL (an instruction that this CPU lacks)",
        128 + 6 => "was ended by SIGABRT (it aborted)",
        128 + 7 => "was ended by SIGBUS (a bad memory access)",
        128 + 8 => "was ended by SIGFPE (an integer division by zero)",
        128 + 9 => "was ended by SIGKILL",
        128 + 11 => "was ended by SIGSEGV (a bad memory access)",
        _ => $"exited with code {ExitCode}",
    };
}
