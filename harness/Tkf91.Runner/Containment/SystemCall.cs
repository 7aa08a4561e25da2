namespace Tkf91.Runner.Containment;

/// <summary>The numbers of Linux on x86-64.</summary>
internal enum SystemCall : uint
{
    Open = 2, Poll = 7, Ioctl = 16, Pread = 17, ShmGet = 29, ShmAt = 30, ShmCtl = 31, Socket = 41, SendMsg = 46,
    RecvMsg = 47, SocketPair = 53, Clone = 56, Kill = 62, SemGet = 64, SemOp = 65, SemCtl = 66, MsgGet = 68,
    MsgSnd = 69, MsgRcv = 70, MsgCtl = 71, Fcntl = 72, Truncate = 76, ReadLink = 89, Chmod = 90, Fchmod = 91,
    Chown = 92, Fchown = 93, Lchown = 94, Ptrace = 101, Syslog = 103, SetPgid = 109, SetSid = 112,
    SigQueueInfo = 129, Utime = 132, SetPriority = 141, SchedSetParam = 142, SchedSetScheduler = 144,
    SetXattr = 188, LsetXattr = 189, FsetXattr = 190, RemoveXattr = 197, LremoveXattr = 198, FremoveXattr = 199,
    Tkill = 200, SchedSetAffinity = 203, SemTimedOp = 220, TimerCreate = 222, Tgkill = 234, Utimes = 235,
    MqOpen = 240, MqUnlink = 241, AddKey = 248, RequestKey = 249, Keyctl = 250, IoprioSet = 251,
    InotifyAddWatch = 254, OpenAt = 257, FchownAt = 260, FutimesAt = 261, FchmodAt = 268, Unshare = 272,
    UtimensAt = 280, TgSigQueueInfo = 297, PerfEventOpen = 298, FanotifyInit = 300, Prlimit = 302, SetNs = 308,
    SchedSetAttr = 314, Seccomp = 317, MemfdCreate = 319, Bpf = 321, UserfaultFd = 323, Statx = 332,
    PidfdSendSignal = 424, IoUringSetup = 425, Clone3 = 435, OpenAt2 = 437, Faccessat2 = 439, FchmodAt2 = 452,
}
