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

    /// <summary>Whether nothing that a student wrote can run in it, so that it may wait beside hidden inputs.</summary>
    public bool RunsOnlyOurCode { get; init; }
}
