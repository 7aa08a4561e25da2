using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Intake;

/// <summary>
/// Reaches files whose names are no UTF-8, as unzip leaves them on Linux after a download from Windows.
/// .NET cannot spell such a path, so each is opened here and then known by its descriptor.
/// </summary>
internal static unsafe partial class LegacyNames
{
    private const int TypeOffset = 18,
        NameOffset = 19,
        FolderType = 4,
        FileType = 8,
        PathOnly = 0x200000,
        CloseOnExec = 0x80000;

    public static IEnumerable<(string Name, FileSystemInfo Info)> In(DirectoryInfo folder)
    {
        var listing = OperatingSystem.IsLinux() && Environment.Is64BitProcess ? opendir(folder.FullName) : 0;
        if (listing == 0)
            throw new IOException($"{folder.Name} holds a name that is not valid Unicode; rename it.");

        var found = new List<(string, FileSystemInfo)>();
        for (byte* entry; (entry = readdir(listing)) != null; )
        {
            var name = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(entry + NameOffset);
            if (Utf8.IsValid(name) || entry[TypeOffset] is not (FolderType or FileType))
                continue;

            var path =
                $"/proc/self/fd/{open([.. Encoding.UTF8.GetBytes($"{folder.FullName}/"), .. name, 0], PathOnly | CloseOnExec)}";
            found.Add(
                (
                    TextFile.Decode(name.ToArray()),
                    entry[TypeOffset] == FolderType ? new DirectoryInfo(path) : new FileInfo(path)
                )
            );
        }

        _ = closedir(listing);
        return found;
    }

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint opendir(string path);

    [LibraryImport("libc")]
    private static partial byte* readdir(nint listing);

    [LibraryImport("libc")]
    private static partial int closedir(nint listing);

    [LibraryImport("libc")]
    private static partial int open(ReadOnlySpan<byte> path, int flags);
}
