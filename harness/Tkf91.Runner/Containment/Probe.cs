using System.Runtime.Versioning;

namespace Tkf91.Runner.Containment;

/// <summary>
/// Tries, from inside the sandbox, what a submission must not be able to do.
/// It prints the name of each guard that held.
/// </summary>
internal static unsafe class Probe
{
    public const string Reading = "reading";
    public const string Writing = "writing";
    public const string Network = "network";

    public const string Environment = "environment";
    public const string Signals = "signals";
    public const string Processes = "processes";

    /// <summary>No guard: printed if the mode of a file in its own folder can be changed.</summary>
    public const string FileModes = "file-modes";

    /// <param name="file">A file outside the sandbox that the grader made for this.</param>
    /// <param name="grader">The grader's process id.</param>
    public static int Run(string file, int grader)
    {
        if (!OperatingSystem.IsLinux())
            return 2;

        const int ReadOnly = 0;
        const int WriteOnly = 1;
        const int Internet = 2;
        const int Local = 1;
        const int Stream = 1;
        const int Datagram = 2;
        const string OwnFile = "own";

        File.WriteAllBytes(OwnFile, []);
        (string Guard, bool Held)[] results =
        [
            (Reading, Libc.open(file, ReadOnly) < 0),
            (Writing, Libc.open(file, WriteOnly) < 0 && !CanChangeMode(file)),
            (Network, Libc.socket(Internet, Datagram, 0) < 0 && Libc.socket(Local, Stream, 0) < 0),
            (Environment, Libc.open($"/proc/{grader}/environ", ReadOnly) < 0),
            // Signal 0 only asks whether a signal could be sent.
            (Signals, Libc.kill(grader, 0) < 0),
            // The kernel rejects a negative group, so success shows that the filter swallows changes of group.
            (Processes, Libc.getpgid(0) == System.Environment.ProcessId && Libc.Call(SystemCall.SetPgid, 0, -1) == 0),
            (FileModes, CanChangeMode(OwnFile)),
        ];
        foreach (var (guard, _) in results.Where(result => result.Held))
            Console.WriteLine(guard);
        return 0;
    }

    [SupportedOSPlatform("linux")]
    private static bool CanChangeMode(string file)
    {
        try
        {
            File.SetUnixFileMode(file, UnixFileMode.UserRead);
            return File.GetUnixFileMode(file) == UnixFileMode.UserRead;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
