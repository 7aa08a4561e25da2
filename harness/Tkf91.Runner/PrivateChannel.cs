using System.Runtime.InteropServices;
using System.Text;

namespace Tkf91.Runner;

/// <summary>
/// Takes standard input and output for the protocol. What a submission then prints, by any means,
/// goes to standard error, and what it reads is empty.
/// </summary>
internal static partial class PrivateChannel
{
    private const int UnixInput = 0;
    private const int UnixOutput = 1;
    private const int UnixError = 2;

    private const int WindowsInput = -10;
    private const int WindowsOutput = -11;
    private const int WindowsError = -12;

    public static (Stream Input, Stream Output, PrintStream Prints) Open()
    {
        var input = Console.OpenStandardInput();
        var output = Console.OpenStandardOutput();
        using var nothing = File.OpenHandle(OperatingSystem.IsWindows() ? "NUL" : "/dev/null");
        if (!TryRedirect((int)nothing.DangerousGetHandle()))
            throw new IOException("standard output could not be redirected.");

        var prints = new PrintStream(Console.OpenStandardError());
        var writer = new StreamWriter(prints, new UTF8Encoding(encoderShouldEmitUTF8Identifier: false))
        {
            AutoFlush = true,
        };
        Console.SetOut(writer);
        Console.SetError(writer);
        Console.SetIn(TextReader.Null);
        return (input, output, prints);
    }

    private static bool TryRedirect(int emptyInput)
    {
        if (OperatingSystem.IsWindows())
            return SetStdHandle(WindowsOutput, GetStdHandle(WindowsError)) && SetStdHandle(WindowsInput, 0);

        return dup2(UnixError, UnixOutput) >= 0 && dup2(emptyInput, UnixInput) >= 0;
    }

    [LibraryImport("libc")]
    private static partial int dup2(int from, int to);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool SetStdHandle(int which, nint handle);
}
