using System.Runtime.InteropServices;

namespace Tkf91.Runner.Containment;

/// <summary>
/// Runs in the grader, and changes modes and times of files on behalf of confined processes. Landlock does not cover
/// those calls and seccomp cannot tell one file from another, so the filter hands them to this listener.
/// </summary>
internal static unsafe class FileSupervisor
{
    private const long ReceiveRequest = 0xC050_2100;
    private const long SendResponse = 0xC018_2101;

    private static readonly Lazy<int> Channel = new(Start);

    /// <summary>The socket over which a child hands in its listener, or -1.</summary>
    public static int Socket => Channel.Value;

    private static int Start()
    {
        if (SupervisorChannel.Create() is not { } ends)
            return -1;

        InBackground(() => Accept(ends.Own));
        return ends.Inherited;
    }

    private static void InBackground(ThreadStart work) => new Thread(work) { IsBackground = true }.Start();

    private static void Accept(int socket)
    {
        while (true)
        {
            if (SupervisorChannel.Receive(socket) is { } received)
                InBackground(() => Serve(received.Listener, received.Folder));
        }
    }

    private static void Serve(int listener, byte[] folder)
    {
        while (WaitForRequest(listener))
        {
            // Either call fails if the process was ended or interrupted meanwhile, and then nobody waits for us.
            var request = default(Notification);
            if (Libc.Call(SystemCall.Ioctl, listener, ReceiveRequest, (long)&request) < 0)
                continue;

            var change = new FileChange(request.Thread, request.Call, new Span<long>(request.Arguments, 6));
            var error = change.MakeInside(folder);
            var response = new Response(request.Id, Value: 0, -error, Flags: 0);
            Libc.Call(SystemCall.Ioctl, listener, SendResponse, (long)&response);
        }

        _ = Libc.close(listener);
    }

    /// <summary>False once the last process under the filter has gone.</summary>
    private static bool WaitForRequest(int listener)
    {
        const short Readable = 1;
        const int Forever = -1;
        var watched = new Watched(listener, Readable, Happened: 0);
        while (Libc.Call(SystemCall.Poll, (long)&watched, 1, Forever) < 0)
        {
            // A signal to the grader interrupts the wait.
        }

        return (watched.Happened & Readable) != 0;
    }

    [StructLayout(LayoutKind.Sequential)]
    private record struct Watched(int Descriptor, short Wanted, short Happened);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Response(ulong Id, long Value, int Error, uint Flags);

    // The parts of struct seccomp_notif that matter here.
    [StructLayout(LayoutKind.Explicit, Size = 80)]
    private struct Notification
    {
        [FieldOffset(0)]
        public ulong Id;

        [FieldOffset(8)]
        public int Thread;

        [FieldOffset(16)]
        public SystemCall Call;

        [FieldOffset(32)]
        public fixed long Arguments[6];
    }
}
