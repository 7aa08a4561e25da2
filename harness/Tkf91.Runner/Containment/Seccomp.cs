using static Tkf91.Runner.Containment.SystemCall;

namespace Tkf91.Runner.Containment;

/// <summary>Refuses the system calls that reach past Landlock and need no capability.</summary>
internal sealed unsafe class Seccomp
{
    // What the filter can answer. An error carries its number, and with 0 the call seems to have succeeded.
    private const uint Allow = 0x7FFF_0000;
    private const uint AskSupervisor = 0x7FC0_0000;
    private const uint KillProcess = 0x8000_0000;
    private const uint Error = 0x5_0000;

    private const uint Pretend = Error;
    private const uint Deny = Error | 1;
    private const uint Absent = Error | 38;
    private const uint Unsupported = Error | 95;

    // The instructions of classic BPF.
    private const ushort Load = 0x20;
    private const ushort Mask = 0x54;
    private const ushort IfEqual = 0x15;
    private const ushort IfAbove = 0x25;
    private const ushort IfAnyBit = 0x45;
    private const ushort Return = 0x06;

    // The places in struct seccomp_data.
    private const uint CallOffset = 0;
    private const uint ArchitectureOffset = 4;
    private const uint ArgumentsOffset = 16;

    private const uint SetFilter = 1;
    private const uint NewListener = 8;

    private const int MostInstructions = 512;

    // A list of our own struct would have to be compiled by the JIT, in each process that the grader starts.
    private readonly Instruction[] program = new Instruction[MostInstructions];
    private int length;

    public static void Restrict(Policy policy)
    {
        // A process can have one listener only, and some containers have taken that place.
        var listener = policy.Supervisor >= 0 ? Install(policy, supervised: true) : -1;
        if (listener >= 0)
            SupervisorChannel.Send(policy.Supervisor, (int)listener, Environment.CurrentDirectory);
        else
            Libc.Checked(Install(policy, supervised: false), "seccomp");
    }

    private static long Install(Policy policy, bool supervised)
    {
        var filter = new Seccomp();
        filter.Compose(policy, supervised);
        fixed (Instruction* instructions = filter.program)
        {
            var description = stackalloc[] { filter.length, (long)instructions };
            return Libc.Call(SystemCall.Seccomp, SetFilter, supervised ? NewListener : 0, (long)description);
        }
    }

    private void Compose(Policy policy, bool supervised)
    {
        // Other calling conventions number their calls differently.
        const uint X64 = 0xC000_003E;
        Add(Load, ArchitectureOffset);
        Add(IfEqual, X64, skipIfTrue: 1);
        Add(Return, KillProcess);
        Add(Load, CallOffset);
        GuardAttributes(supervised);

        // A call that is newer than this list has not been judged, so it is reported as absent.
        Add(IfAbove, (uint)Faccessat2, skipIfFalse: 1);
        Add(Return, Absent);

        // Libraries have a fallback for these. They hide arguments or memory from us, or could wake a paused process.
        Always(Absent, IoUringSetup, Clone3, OpenAt2, MemfdCreate, TimerCreate, PidfdSendSignal);

        // Tools give up if these fail. They would leave the group or the core.
        Always(Pretend, SetSid, SetPgid, SchedSetAffinity, SetPriority, IoprioSet);
        Always(Pretend, SchedSetParam, SchedSetScheduler, SchedSetAttr);

        GuardSharedThings();
        GuardOpening(policy);
        if (policy.LandlockVersion < Landlock.SignalsVersion)
            GuardSignals(policy);
        Add(Return, Allow);
    }

    // Landlock does not cover a file's mode, times, owner and flags.
    private void GuardAttributes(bool supervised)
    {
        const uint SetFlags = 0x4008_6602;
        const uint SetExtendedFlags = 0x401C_5820;
        Always(supervised ? AskSupervisor : Pretend, Chmod, Fchmod, FchmodAt, FchmodAt2, UtimensAt);
        Always(Pretend, Chown, Fchown, Lchown, FchownAt, Utime, Utimes, FutimesAt);
        When(Ioctl, argument: 1, IfEqual, SetFlags, Deny);
        When(Ioctl, argument: 1, IfEqual, SetExtendedFlags, Deny);

        // cp and install set a mode through an access list, and fall back on chmod only where there are none.
        Always(Unsupported, SetXattr, LsetXattr, FsetXattr, RemoveXattr, LremoveXattr, FremoveXattr);

        // With a listener of its own, it could grant itself these calls once ours had gone.
        When(SystemCall.Seccomp, argument: 1, IfAnyBit, NewListener, Deny);
    }

    // The network, and what is shared with other processes or outlives this one.
    private void GuardSharedThings()
    {
        const uint NewUserNamespace = 0x1000_0000;
        const uint Datagram = 2;
        Always(Deny, Socket, Ptrace, Syslog, Unshare, SetNs, Bpf, PerfEventOpen, UserfaultFd);
        Always(Deny, AddKey, RequestKey, Keyctl, MqOpen, MqUnlink, InotifyAddWatch, FanotifyInit);
        Always(Deny, ShmGet, ShmAt, ShmCtl, SemGet, SemOp, SemTimedOp, SemCtl, MsgGet, MsgSnd, MsgRcv, MsgCtl);
        When(Clone, argument: 0, IfAnyBit, NewUserNamespace, Deny);
        When(Prlimit, argument: 0, IfAbove, 0, Deny);

        // A datagram socket of a pair could still send to any named socket.
        When(SocketPair, argument: 1, IfAnyBit, Datagram, Deny);
    }

    // Landlock judges opening to read and opening to write. Access mode 3 is neither, so it would open any file.
    // Early versions also let a file that may be read be emptied, by O_TRUNC or by name.
    private void GuardOpening(Policy policy)
    {
        const uint AccessMode = 3;
        const uint ReadOnly = 0;
        const uint Neither = 3;
        const uint Truncating = 0x200;
        var coversTruncation = policy.LandlockVersion >= Landlock.TruncateVersion;
        void Guard(SystemCall call, uint flagsArgument)
        {
            When(call, flagsArgument, IfEqual, Neither, Deny, bits: AccessMode);
            if (!coversTruncation)
                When(call, flagsArgument, IfEqual, ReadOnly | Truncating, Deny, bits: AccessMode | Truncating);
        }

        Guard(Open, flagsArgument: 1);
        Guard(OpenAt, flagsArgument: 2);
        if (!coversTruncation)
            Always(Deny, Truncate);
    }

    // Runtimes signal their own threads, and the ids of processes yet to start are unknown,
    // so tgkill is refused only for ours.
    private void GuardSignals(Policy policy)
    {
        const uint SetOwner = 8;
        const uint SetOwnerEx = 15;
        const uint SetFileOwner = 0x8901;
        const uint SetSocketGroup = 0x8902;
        When(Kill, argument: 0, IfEqual, (uint)Environment.ProcessId, Allow);
        Always(Deny, Kill, Tkill, SigQueueInfo, TgSigQueueInfo);
        When(Tgkill, argument: 0, IfEqual, (uint)policy.Grader, Deny);
        When(Tgkill, argument: 0, IfEqual, (uint)policy.Watchdog, Deny);
        When(Fcntl, argument: 1, IfEqual, SetOwner, Deny);
        When(Fcntl, argument: 1, IfEqual, SetOwnerEx, Deny);
        When(Ioctl, argument: 1, IfEqual, SetFileOwner, Deny);
        When(Ioctl, argument: 1, IfEqual, SetSocketGroup, Deny);
    }

    private void Always(uint verdict, params SystemCall[] calls)
    {
        foreach (var call in calls)
        {
            Add(IfEqual, (uint)call, skipIfFalse: 1);
            Add(Return, verdict);
        }
    }

    // Tests bits of an argument's low half, and loads the call's number again for the next rule.
    private void When(SystemCall call, uint argument, ushort test, uint value, uint verdict, uint bits = uint.MaxValue)
    {
        Add(IfEqual, (uint)call, skipIfFalse: 5);
        Add(Load, ArgumentsOffset + sizeof(ulong) * argument);
        Add(Mask, bits);
        Add(test, value, skipIfFalse: 1);
        Add(Return, verdict);
        Add(Load, CallOffset);
    }

    private void Add(ushort code, uint operand, byte skipIfTrue = 0, byte skipIfFalse = 0) =>
        program[length++] = new(code, skipIfTrue, skipIfFalse, operand);

    private readonly record struct Instruction(ushort Code, byte SkipIfTrue, byte SkipIfFalse, uint Operand);
}
