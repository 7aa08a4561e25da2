using System.Text;
using Microsoft.Win32.SafeHandles;
using Tkf91.Grader.Common;
using Tkf91.Runner.Containment;

namespace Tkf91.Grader.Profiling.Places;

/// <summary>Reads a file from a folder in which a submission could write.</summary>
internal static class LeftFile
{
    private const int MostBytes = 32 << 20;

    // In its place may be a link to a secret, or a pipe that nobody writes to.
    private const int NoLinks = 0x2_0000;
    private const int NoWaiting = 0x800;

    /// <summary>Empty unless it is a plain file of a fair size.</summary>
    public static string Text(string path)
    {
        var descriptor = Libc.open(path, NoLinks | NoWaiting | Libc.CloseOnExec);
        if (descriptor < 0)
            return "";

        using var file = new FileStream(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Read);
        return file.CanSeek && file.ReadUpTo(MostBytes) is { } bytes ? Encoding.UTF8.GetString(bytes) : "";
    }
}
