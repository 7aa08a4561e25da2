using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Processes;

/// <summary>A private temporary folder that is removed afterwards.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private static readonly Lazy<string> Parent = new(() =>
    {
        var parent = Directory.CreateTempSubdirectory("tkf91-").FullName;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Watchdog.Remove(parent);
        return parent;
    });

    private static int count;

    /// <summary>The folder that holds all of this grader's scratch folders.</summary>
    public static string Root => Parent.Value;

    public string Path { get; } =
        Directory.CreateDirectory(System.IO.Path.Combine(Root, $"{Interlocked.Increment(ref count)}")).FullName;

    public static HarnessException NoRoom() =>
        new("the disk with the temporary folder is full. Make room, or set TMPDIR to another.");

    public static void RequireRoom()
    {
        const long FewestBytes = 16 << 20;
        if (new DriveInfo(Root).AvailableFreeSpace < FewestBytes)
            throw NoRoom();
    }

    public string Combine(string relative) => System.IO.Path.Combine(Path, relative);

    public string Write(string relative, byte[] content)
    {
        var file = Combine(relative);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(file)!);
        File.WriteAllBytes(file, content);
        return file;
    }

    /// <summary>Every file under a folder. A submission may have put links there, so none is followed.</summary>
    public static IEnumerable<FileInfo> FilesUnder(string folder) =>
        new DirectoryInfo(folder).EnumerateFiles(
            "*",
            new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint }
        );

    public void Dispose() => Watchdog.Remove(Path);
}
