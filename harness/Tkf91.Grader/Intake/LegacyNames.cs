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
    // The layout of struct dirent on 64-bit Linux, and two values of its d_type.
    private const int TypeOffset = 18;
    private const int NameOffset = 19;
    private const int FolderType = 4;
    private const int FileType = 8;

    // O_PATH and O_CLOEXEC.
    private const int PathOnly = 0x200000;
    private const int CloseOnExec = 0x80000;

    public static IEnumerable<(string Name, FileSystemInfo Info)> In(DirectoryInfo folder)
    {
        var listing = OperatingSystem.IsLinux() && Environment.Is64BitProcess ? opendir(folder.FullName) : 0;
        if (listing == 0)
            throw new IOException($"{folder.Name} holds a name that is not valid Unicode; rename it.");

        var found = new List<(string, FileSystemInfo)>();
        for (var entry = readdir(listing); entry != null; entry = readdir(listing))
        {
            var name = MemoryMarshal.CreateReadOnlySpanFromNullTerminated(entry + NameOffset);
            var type = entry[TypeOffset];
            if (Utf8.IsValid(name) || type is not (FolderType or FileType))
                continue;

            byte[] rawPath = [.. Encoding.UTF8.GetBytes($"{folder.FullName}/"), .. name, 0];
            var descriptor = open(rawPath, PathOnly | CloseOnExec);
            var path = $"/proc/self/fd/{descriptor}";
            FileSystemInfo info = type == FolderType ? new DirectoryInfo(path) : new FileInfo(path);
            found.Add((TextFile.Decode(name.ToArray()), info));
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
