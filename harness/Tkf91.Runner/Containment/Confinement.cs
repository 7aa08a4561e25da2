using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Runner.Containment;

/// <summary>
/// Gives up rights and then becomes the command. Landlock and seccomp bind only the calling thread,
/// but exec ends all the others, and whatever the command starts inherits both.
/// </summary>
internal static unsafe class Confinement
{
    /// <summary>With <see cref="FailureCode"/>, the start of the message when the command was never reached.</summary>
    public const string FailureMark = "tkf91 could not confine the command: ";
    public const int FailureCode = 125;

    private const int FileSizeLimit = 1;
    private const int CoreFileLimit = 4;

    private const int SigPipe = 13;
    private const int Capset = 126;
    private const int Capget = 125;
    private const int Prctl = 157;
    private const int CloseRange = 436;

    private const int NoNewPrivileges = 38;
    private const int CloseOnExec = 4;

    public static int EnterAndRun(Policy policy)
    {
        try
        {
            // One group holds the command and all that it starts, so that one signal ends them all.
            Libc.Checked(Libc.setsid(), "setsid");
            if (Libc.getppid() != policy.Grader)
                return FailureCode;

            Limit(CoreFileLimit, 0);
            Limit(FileSizeLimit, (ulong)policy.FileMegabytes << 20);
            if (policy.Core >= 0)
                Pin(policy.Core);

            // .NET ignores SIGPIPE, and the command would inherit that.
            Libc.signal(SigPipe, 0);
            if (policy.LandlockVersion > 0)
            {
                // Landlock does not cover files that are already open, such as any that the grader was started with.
                Libc.Checked(Libc.syscall(CloseRange, 3, uint.MaxValue, CloseOnExec), "close_range");
                Libc.Checked(Libc.syscall(Prctl, NoNewPrivileges, 1), "no_new_privs");
                DropCapabilities();
                Landlock.Restrict(policy.LandlockVersion, policy.Readable, Environment.CurrentDirectory);
                Seccomp.Restrict(policy);
            }

            Become(policy.Command);
        }
        catch (IOException error)
        {
            Console.OpenStandardError().Write(Encoding.UTF8.GetBytes(FailureMark + error.Message));
        }

        return FailureCode;
    }

    // The generated way to pass an array of strings would need the JIT, in each process that the grader starts.
    private static void Become(string[] command)
    {
        var arguments = new nint[command.Length + 1];
        for (var index = 0; index < command.Length; index++)
            arguments[index] = Marshal.StringToCoTaskMemUTF8(command[index]);

        fixed (nint* first = arguments)
            Libc.Checked(Libc.execv(command[0], first), command[0]);
    }

    // A limit that is already lower cannot be raised, and serves as well.
    private static void Limit(int resource, ulong value)
    {
        var softAndHard = stackalloc[] { value, value };
        _ = Libc.setrlimit(resource, softAndHard);
    }

    private static void Pin(int core)
    {
        var cores = 1UL << core;
        Libc.Checked(Libc.sched_setaffinity(0, sizeof(ulong), &cores), "sched_setaffinity");
    }

    // Root keeps only the right to pass file modes, which Landlock makes harmless: the grader may belong to another
    // user.
    private static void DropCapabilities()
    {
        const uint Version3 = 0x2008_0522;
        const uint OverrideFileModes = 1 << 1;
        const int Effective = 0;
        const int Permitted = 1;

        // The kernel keeps three sets, each in two halves.
        const int Words = 6;

        var header = stackalloc[] { Version3, 0U };
        var sets = stackalloc uint[Words];
        Libc.Checked(Libc.syscall(Capget, (long)header, (long)sets), "capget");
        var kept = sets[Permitted] & OverrideFileModes;
        new Span<uint>(sets, Words).Clear();
        sets[Effective] = kept;
        sets[Permitted] = kept;
        Libc.Checked(Libc.syscall(Capset, (long)header, (long)sets), "capset");
    }
}
