using System.Runtime.InteropServices;

namespace Tkf91.Runner.Containment;

/// <summary>The system calls that the framework does not offer. Numbers are those of Linux on x86-64.</summary>
internal static unsafe partial class Libc
{
    public const int SigTrap = 5;
    public const int SigKill = 9;
    public const int SigContinue = 18;
    public const int SigStop = 19;

    public const int CloseOnExec = 0x8_0000;
    public const int LongestPath = 4096;

    public static long Call(
        SystemCall call,
        long first = 0,
        long second = 0,
        long third = 0,
        long fourth = 0,
        long fifth = 0
    ) => syscall((long)call, first, second, third, fourth, fifth);

    /// <summary>Throws if a call returned -1.</summary>
    public static long Checked(long result, string what)
    {
        if (result < 0)
            throw new IOException($"{what}: {Marshal.GetLastPInvokeErrorMessage()}");

        return result;
    }

    /// <summary>The length of the deleted file that a link leads to, or else 0. Opening it could block.</summary>
    public static long DeletedFileLength(string link)
    {
        const int CurrentFolder = -100;
        const int WantLinksAndSize = 0x204;

        // The places of stx_nlink, which is the lower half of its word, and of stx_size.
        const int LinksIndex = 2;
        const int SizeIndex = 5;
        var status = stackalloc long[32];
        var isThere = statx(CurrentFolder, link, 0, WantLinksAndSize, status) == 0;
        return isThere && (uint)status[LinksIndex] == 0 ? status[SizeIndex] : 0;
    }

    [LibraryImport("libc", SetLastError = true)]
    public static partial long syscall(
        long number,
        long first = 0,
        long second = 0,
        long third = 0,
        long fourth = 0,
        long fifth = 0
    );

    [LibraryImport("libc")]
    public static partial int kill(int process, int signal);

    [LibraryImport("libc")]
    public static partial int getpgid(int process);

    [LibraryImport("libc")]
    public static partial int getppid();

    [LibraryImport("libc")]
    public static partial int setsid();

    [LibraryImport("libc")]
    public static partial int usleep(uint microseconds);

    [LibraryImport("libc", SetLastError = true)]
    public static partial int setrlimit(int resource, ulong* softAndHard);

    [LibraryImport("libc", SetLastError = true)]
    public static partial int sched_setaffinity(int process, nuint bytes, ulong* cores);

    [LibraryImport("libc")]
    public static partial nint signal(int signal, nint handler);

    [LibraryImport("libc", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int open(string path, int flags);

    [LibraryImport("libc")]
    public static partial int close(int descriptor);

    [LibraryImport("libc")]
    public static partial int socket(int family, int type, int protocol);

    [LibraryImport("libc", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int execv(string path, nint* arguments);

    [LibraryImport("libc", SetLastError = true)]
    public static partial byte* mmap(
        nint address,
        nuint length,
        int protection,
        int flags,
        int descriptor,
        long offset
    );

    [LibraryImport("libc", SetLastError = true)]
    public static partial int mprotect(byte* address, nuint length, int protection);

    [LibraryImport("libc")]
    public static partial int munmap(byte* address, nuint length);

    [LibraryImport("libc")]
    public static partial int fflush(nint stream);

    [LibraryImport("libc", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int statx(int folder, string path, int flags, uint wanted, long* status);
}
