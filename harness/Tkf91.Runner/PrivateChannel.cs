using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Runner;

/// <summary>
/// Takes standard input and output for the protocol. What a submission then prints, by any means,
/// goes to standard error, and what it reads is empty.
/// </summary>
internal static partial class PrivateChannel
{
    private const int WindowsInput = -10,
        WindowsOutput = -11,
        WindowsError = -12;

    public static (Stream Input, Stream Output, PrintStream Prints) Open()
    {
        var (input, output) = (Console.OpenStandardInput(), Console.OpenStandardOutput());
        using var nothing = File.OpenHandle(OperatingSystem.IsWindows() ? "NUL" : "/dev/null");
        var redirected = OperatingSystem.IsWindows()
            ? SetStdHandle(WindowsOutput, GetStdHandle(WindowsError)) && SetStdHandle(WindowsInput, 0)
            : dup2(2, 1) >= 0 && dup2((int)nothing.DangerousGetHandle(), 0) >= 0;
        if (!redirected)
            throw new IOException("standard output could not be redirected.");

        var prints = new PrintStream(Console.OpenStandardError());
        var writer = new StreamWriter(prints, new UTF8Encoding(false)) { AutoFlush = true };
        Console.SetOut(writer);
        Console.SetError(writer);
        Console.SetIn(TextReader.Null);
        return (input, output, prints);
    }

    [LibraryImport("libc")]
    private static partial int dup2(int from, int to);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetStdHandle(int which, nint handle);
}
