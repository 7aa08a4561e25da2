using System.Globalization;
using System.Runtime.Versioning;

namespace Tkf91.Runner.Containment;

/// <summary>
/// Outlives the grader, to end what it leaves behind however it dies. It reads a line for each process group that
/// starts (<c>id</c>) or has ended (<c>-id</c>) and for each folder to remove, until the grader's end of the pipe
/// closes.
/// </summary>
internal static class Watchdog
{
    public static int Run()
    {
        // Out of the grader's group, so that Ctrl-C or a kill of that group passes it by.
        _ = Libc.setsid();
        var groups = new HashSet<int>();
        var folders = new List<string>();
        using var input = new StreamReader(Console.OpenStandardInput());

        // The grader waits for this byte before it starts anything.
        Console.OpenStandardOutput().WriteByte(0);
        while (input.ReadLine() is { } line)
        {
            if (line.StartsWith('/'))
            {
                folders.Add(line);
                continue;
            }

            var id = int.Parse(line, CultureInfo.InvariantCulture);
            if (id > 0)
                groups.Add(id);
            else
                groups.Remove(-id);
        }

        foreach (var group in groups)
        {
            // The leader is named too, since it may not have made its group yet.
            _ = Libc.kill(group, Libc.SigKill);
            _ = Libc.kill(-group, Libc.SigKill);
        }

        // A process that is still dying could write into a folder while that is removed.
        if (groups.Count > 0)
            Thread.Sleep(100);

        folders.ForEach(Remove);
        return 0;
    }

    public static void Remove(string folder)
    {
        if (TryDelete(folder) || OperatingSystem.IsWindows())
            return;

        // A leftover temporary folder is no reason to lose a finished result.
        Unlock(new DirectoryInfo(folder));
        TryDelete(folder);
    }

    private static bool TryDelete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error is DirectoryNotFoundException;
        }
    }

    // A submission may have made folders read-only. It may also have put links there, so none is followed.
    [UnsupportedOSPlatform("windows")]
    private static void Unlock(DirectoryInfo folder)
    {
        try
        {
            folder.UnixFileMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
            foreach (var inner in folder.EnumerateDirectories().Where(inner => inner.LinkTarget is null))
                Unlock(inner);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // What can be deleted still is.
        }
    }
}
