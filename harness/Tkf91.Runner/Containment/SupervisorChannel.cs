using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Runner.Containment;

/// <summary>
/// Carries a seccomp listener, and the folder that it is for, from a process that has just confined itself to the
/// grader. The socket is inherited, and is closed before any of a submission's code runs.
/// </summary>
internal static unsafe class SupervisorChannel
{
    private const int SocketLevel = 1;
    private const int Rights = 1;

    private const int RightsBytes = 20;

    /// <summary>The grader's end, and the end that its children inherit. Null if there can be no such socket.</summary>
    public static (int Own, int Inherited)? Create()
    {
        const int Local = 1;
        const int Packets = 5;
        const int SetDescriptorFlags = 2;
        var ends = stackalloc int[2];
        if (Libc.Call(SystemCall.SocketPair, Local, Packets | Libc.CloseOnExec, 0, (long)ends) < 0)
            return null;

        Libc.Checked(Libc.Call(SystemCall.Fcntl, ends[1], SetDescriptorFlags, 0), "fcntl");
        return (ends[0], ends[1]);
    }

    public static void Send(int socket, int listener, string folder)
    {
        var name = Encoding.UTF8.GetBytes(folder);
        var control = new Control(RightsBytes, SocketLevel, Rights, listener);
        Libc.Checked(Transfer(SystemCall.SendMsg, socket, name, &control, flags: 0), "sendmsg");
    }

    /// <summary>Waits for the next listener. Null if what came was none.</summary>
    public static (int Listener, byte[] Folder)? Receive(int socket)
    {
        const int CloseOnExec = 0x4000_0000;
        var name = new byte[Libc.LongestPath];
        var control = default(Control);
        var length = Transfer(SystemCall.RecvMsg, socket, name, &control, CloseOnExec);
        return length > 0 && control.Type == Rights ? (control.Descriptor, name[..(int)length]) : null;
    }

    private static long Transfer(SystemCall call, int socket, byte[] data, Control* control, int flags)
    {
        fixed (byte* start = data)
        {
            // These are struct iovec and struct msghdr.
            var part = stackalloc[] { (long)start, data.Length };
            var message = stackalloc[] { 0, 0, (long)part, 1, (long)control, sizeof(Control), 0 };
            return Libc.Call(call, socket, (long)message, flags);
        }
    }

    // A struct cmsghdr with one descriptor.
    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Control(long Length, int Level, int Type, int Descriptor);
}
