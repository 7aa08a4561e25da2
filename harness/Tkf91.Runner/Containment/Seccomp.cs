namespace Tkf91.Runner.Containment;

/// <summary>Refuses the system calls that reach past Landlock and need no capability.</summary>
internal sealed unsafe class Seccomp
{
    private const uint Allow = 0x7FFF_0000, KillProcess = 0x8000_0000, Error = 0x5_0000;
    private const uint Pretend = Error, Deny = Error | 1, Absent = Error | 38;
    private const ushort Load = 0x20, IfEqual = 0x15, IfAbove = 0x25, IfAnyBit = 0x45, Return = 0x06;
    private const uint X64 = 0xC000_003E, NewUserNamespace = 0x1000_0000, OpenTruncating = 0x200;

    private readonly List<Instruction> program = [];

    private enum Call : uint
    {
        Open = 2, Ioctl = 16, ShmGet = 29, ShmAt = 30, ShmCtl = 31, Socket = 41, SocketPair = 53, Clone = 56, Kill = 62,
        SemGet = 64, SemOp = 65, SemCtl = 66, MsgGet = 68, MsgSnd = 69, MsgRcv = 70, MsgCtl = 71, Fcntl = 72, Truncate = 76,
        Chmod = 90, Fchmod = 91, Chown = 92, Fchown = 93, Lchown = 94, Ptrace = 101, Syslog = 103, SetPgid = 109, SetSid = 112,
        SigQueueInfo = 129, Utime = 132, SetPriority = 141, SchedSetParam = 142, SchedSetScheduler = 144,
        SetXattr = 188, LsetXattr = 189, FsetXattr = 190, RemoveXattr = 197, LremoveXattr = 198, FremoveXattr = 199,
        Tkill = 200, SchedSetAffinity = 203, SemTimedOp = 220, TimerCreate = 222, Tgkill = 234, Utimes = 235, MqOpen = 240, MqUnlink = 241,
        AddKey = 248, RequestKey = 249, Keyctl = 250, IoprioSet = 251, InotifyAddWatch = 254, OpenAt = 257, FchownAt = 260, FutimesAt = 261, FchmodAt = 268,
        Unshare = 272, UtimensAt = 280, TgSigQueueInfo = 297, PerfEventOpen = 298, FanotifyInit = 300, Prlimit = 302, SetNs = 308,
        SchedSetAttr = 314, SeccompCall = 317, MemfdCreate = 319, Bpf = 321, UserfaultFd = 323, PidfdSendSignal = 424, IoUringSetup = 425,
        Clone3 = 435, OpenAt2 = 437, Faccessat2 = 439,
    }

    public static void Restrict(Policy policy)
    {
        var filter = new Seccomp();
        filter.Compose(policy);
        fixed (Instruction* instructions = filter.program.ToArray())
        {
            var description = stackalloc[] { filter.program.Count, (long)instructions };
            Libc.Checked(Libc.syscall((long)Call.SeccompCall, 1, 0, (long)description), "seccomp");
        }
    }

    private void Compose(Policy policy)
    {
        // Other calling conventions number their calls differently, and calls newer than this list are unknown to it.
        program.AddRange(new(Load, 0, 0, 4), new(IfEqual, 1, 0, X64), new(Return, 0, 0, KillProcess));
        program.AddRange(new(Load, 0, 0, 0), new(IfAbove, 0, 1, (uint)Call.Faccessat2), new(Return, 0, 0, Absent));

        // The network, and what is shared with other processes or outlives this one.
        Always(Deny, Call.Socket, Call.Ptrace, Call.Syslog, Call.Unshare, Call.SetNs, Call.Bpf, Call.PerfEventOpen, Call.UserfaultFd);
        Always(Deny, Call.AddKey, Call.RequestKey, Call.Keyctl, Call.MqOpen, Call.MqUnlink, Call.InotifyAddWatch, Call.FanotifyInit);
        Always(Deny, Call.ShmGet, Call.ShmAt, Call.ShmCtl, Call.SemGet, Call.SemOp, Call.SemTimedOp, Call.SemCtl, Call.MsgGet, Call.MsgSnd, Call.MsgRcv, Call.MsgCtl);
        When(Call.Clone, 0, IfAnyBit, NewUserNamespace, Deny);

        // A datagram socket of a pair could still send to any named socket.
        When(Call.SocketPair, 1, IfAnyBit, 2, Deny);

        // Libraries have a fallback for these. They hide arguments or memory from us, or could wake a paused process.
        Always(Absent, Call.IoUringSetup, Call.Clone3, Call.OpenAt2, Call.MemfdCreate, Call.TimerCreate, Call.PidfdSendSignal);

        // Tools give up if these fail. They leave the group or the core, or change what Landlock does not guard.
        Always(Pretend, Call.SetSid, Call.SetPgid, Call.SchedSetAffinity, Call.SetPriority, Call.SchedSetParam, Call.SchedSetScheduler, Call.SchedSetAttr, Call.IoprioSet);
        Always(Pretend, Call.Chmod, Call.Fchmod, Call.FchmodAt, Call.Chown, Call.Fchown, Call.Lchown, Call.FchownAt, Call.Utime, Call.Utimes, Call.FutimesAt, Call.UtimensAt);
        Always(Pretend, Call.SetXattr, Call.LsetXattr, Call.FsetXattr, Call.RemoveXattr, Call.LremoveXattr, Call.FremoveXattr);
        When(Call.Prlimit, 0, IfAbove, 0, Deny);

        if (policy.LandlockVersion < Landlock.SignalsVersion)
            GuardSignals(policy);
        if (policy.LandlockVersion < Landlock.TruncateVersion)
            GuardTruncation();
        program.Add(new(Return, 0, 0, Allow));
    }

    // Runtimes signal their own threads, and the ids of processes yet to start are unknown, so tgkill is refused only for ours.
    private void GuardSignals(Policy policy)
    {
        const uint SetOwner = 8, SetOwnerEx = 15, SetFileOwner = 0x8901, SetSocketGroup = 0x8902;
        When(Call.Kill, 0, IfEqual, (uint)Environment.ProcessId, Allow);
        Always(Deny, Call.Kill, Call.Tkill, Call.SigQueueInfo, Call.TgSigQueueInfo);
        When(Call.Tgkill, 0, IfEqual, (uint)policy.Grader, Deny);
        When(Call.Tgkill, 0, IfEqual, (uint)policy.Watchdog, Deny);
        When(Call.Fcntl, 1, IfEqual, SetOwner, Deny);
        When(Call.Fcntl, 1, IfEqual, SetOwnerEx, Deny);
        When(Call.Ioctl, 1, IfEqual, SetFileOwner, Deny);
        When(Call.Ioctl, 1, IfEqual, SetSocketGroup, Deny);
    }

    // Opening for writing is Landlock's to judge. Opening for reading with O_TRUNC would empty the file all the same.
    private void GuardTruncation()
    {
        const uint Writing = 3;
        Always(Deny, Call.Truncate);
        foreach (var (call, flags) in new[] { (Call.Open, 1U), (Call.OpenAt, 2U) })
        {
            When(call, flags, IfAnyBit, Writing, Allow);
            When(call, flags, IfAnyBit, OpenTruncating, Deny);
        }
    }

    private void Always(uint verdict, params ReadOnlySpan<Call> calls)
    {
        foreach (var call in calls)
            program.AddRange(new(IfEqual, 0, 1, (uint)call), new(Return, 0, 0, verdict));
    }

    // Tests the low half of an argument, and loads the call's number again for the next rule.
    private void When(Call call, uint argument, ushort test, uint value, uint verdict) => program.AddRange(
        new(IfEqual, 0, 4, (uint)call), new(Load, 0, 0, 16 + 8 * argument), new(test, 0, 1, value), new(Return, 0, 0, verdict), new(Load, 0, 0, 0));

    private readonly record struct Instruction(ushort Code, byte SkipIfTrue, byte SkipIfFalse, uint Operand);
}
