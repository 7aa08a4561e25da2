using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Runner.Containment;

/// <summary>
/// One call by which a confined thread asks to change a file's mode or times. The file is opened once, and both the
/// check of its place and the change go through that descriptor, so no link or race can swap it in between.
/// Landlock keeps files from being linked or moved into the folder or out of it.
/// </summary>
internal sealed unsafe class FileChange
{
    private const int CurrentFolder = -100;
    private const int NoFollow = 0x100;
    private const int EmptyPath = 0x1000;

    private const int Done = 0;
    private const int NoSuchFile = 2;
    private const int BadDescriptor = 9;
    private const int Unsupported = 95;

    private readonly int thread;
    private readonly bool isTimes;
    private readonly int start;
    private readonly long pathAddress;
    private readonly long modeOrTimes;
    private readonly long flags;

    public FileChange(int thread, SystemCall call, ReadOnlySpan<long> arguments)
    {
        this.thread = thread;
        isTimes = call == SystemCall.UtimensAt;

        // Every call is read as its most general form, which takes a starting descriptor, a path, a value and flags.
        (start, pathAddress, modeOrTimes, flags) = call switch
        {
            SystemCall.Chmod => (CurrentFolder, arguments[0], arguments[1], 0L),
            SystemCall.Fchmod => ((int)arguments[0], 0L, arguments[1], 0L),
            SystemCall.FchmodAt => ((int)arguments[0], arguments[1], arguments[2], 0L),
            _ => ((int)arguments[0], arguments[1], arguments[2], arguments[3]),
        };
    }

    /// <summary>
    /// Makes the change if the file lies in the folder, and gives the error number for the thread, or 0.
    /// Elsewhere it does nothing and reports success, since tools give up if such a call fails.
    /// </summary>
    public int MakeInside(byte[] folder)
    {
        if (ReadPath() is not { } path)
            return Done;
        if (path.Length == 0 && pathAddress == 0 && start < 0)
            return BadDescriptor;
        if (path.Length == 0 && pathAddress != 0 && (flags & EmptyPath) == 0)
            return NoSuchFile;

        var file = Open(path);
        if (file < 0)
            return Marshal.GetLastPInvokeError();

        try
        {
            fixed (byte* handle = Terminated($"/proc/self/fd/{file}"))
            {
                if (!LiesIn(folder, handle))
                    return Done;
                return isTimes ? SetTimes(handle) : SetMode(file, handle);
            }
        }
        finally
        {
            _ = Libc.close(file);
        }
    }

    // Paths are kept as Latin-1, which holds any bytes unchanged.
    private static byte[] Terminated(string path) => Encoding.Latin1.GetBytes($"{path}\0");

    private static int ErrorOf(long result) => result < 0 ? Marshal.GetLastPInvokeError() : Done;

    private static bool LiesIn(ReadOnlySpan<byte> folder, byte* handle)
    {
        var buffer = stackalloc byte[Libc.LongestPath];
        var length = Libc.Call(SystemCall.ReadLink, (long)handle, (long)buffer, Libc.LongestPath);
        var place = new ReadOnlySpan<byte>(buffer, (int)Math.Max(0, length));
        return place.StartsWith(folder) && place[folder.Length..] is [] or [(byte)'/', ..];
    }

    private static int KindOf(int file)
    {
        const int WantKind = 1;
        const int ModeIndex = 14;
        const int KindBits = 0xF000;
        var status = stackalloc ushort[128];
        byte noName = 0;
        Libc.Call(SystemCall.Statx, file, (long)&noName, EmptyPath, WantKind, (long)status);
        return status[ModeIndex] & KindBits;
    }

    /// <summary>Null if the thread's memory cannot be read.</summary>
    private string? ReadPath()
    {
        if (pathAddress == 0)
            return "";

        var bytes = ReadMemory(pathAddress, Libc.LongestPath);
        var length = Array.IndexOf(bytes, (byte)0);
        return length < 0 ? null : Encoding.Latin1.GetString(bytes, 0, length);
    }

    private byte[] ReadMemory(long address, int most)
    {
        var memory = Libc.open($"/proc/{thread}/mem", Libc.CloseOnExec);
        if (memory < 0)
            return [];

        var buffer = stackalloc byte[most];
        var length = Libc.Call(SystemCall.Pread, memory, (long)buffer, most, address);
        _ = Libc.close(memory);
        return new Span<byte>(buffer, (int)Math.Max(0, length)).ToArray();
    }

    private int Open(string path)
    {
        const int PathOnly = 0x20_0000;
        const int OpenLinkItself = 0x2_0000;
        var follow = path.Length > 0 && (flags & NoFollow) != 0 ? OpenLinkItself : 0;
        fixed (byte* name = Terminated(AsTheGraderSeesIt(path)))
            return (int)Libc.Call(SystemCall.Open, (long)name, PathOnly | Libc.CloseOnExec | follow);
    }

    private string AsTheGraderSeesIt(string path)
    {
        var own = $"/proc/{thread}";
        var origin = start == CurrentFolder ? $"{own}/cwd" : $"{own}/fd/{start}";
        return path.Split('/') switch
        {
            [""] => origin,
            ["", "proc", "self" or "thread-self", .. var rest] => $"{own}/{string.Join('/', rest)}",
            ["", "dev", "fd", .. var rest] => $"{own}/fd/{string.Join('/', rest)}",
            ["", ..] => path,
            _ => $"{origin}/{path}",
        };
    }

    // Nothing becomes set-user-id, and a folder stays open to the grader, which must measure it.
    private int SetMode(int file, byte* handle)
    {
        const int Folder = 0x4000;
        const int Link = 0xA000;
        const int Permissions = 0b111_111_111;
        const int OwnerMayList = 0b101_000_000;
        var kind = KindOf(file);
        if (kind == Link)
            return Unsupported;

        var mode = (modeOrTimes & Permissions) | (kind == Folder ? OwnerMayList : 0L);
        return ErrorOf(Libc.Call(SystemCall.Chmod, (long)handle, mode));
    }

    // No times at all mean the present.
    private int SetTimes(byte* handle)
    {
        const int TwoTimes = 4 * sizeof(long);
        var times = modeOrTimes == 0 ? null : ReadMemory(modeOrTimes, TwoTimes);
        if (times is { Length: < TwoTimes })
            return Done;

        fixed (byte* values = times)
            return ErrorOf(Libc.Call(SystemCall.UtimensAt, CurrentFolder, (long)handle, (long)values, 0));
    }
}
