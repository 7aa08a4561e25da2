using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Tkf91.Runner.Entries;

/// <summary>
/// Runs a student's program inside the runner's sandbox. Here it only turns text into text: the grader writes its
/// input and reads its output, so that neither is timed.
/// </summary>
internal static class Programs
{
    /// <summary>Of an output, at least so many of the last characters are kept, and at most twice as many.</summary>
    public const int KeptCharacters = 1 << 20;

    /// <summary>Stands between the words of a command, none of which can hold it.</summary>
    public const char WordSeparator = '\0';

    public static Contract Contract { get; } =
        new("Program", [new("input", ValueKind.Text)], [new("output", ValueKind.Text)]);

    /// <summary>The input of each call is a whole command.</summary>
    public static Reply RunCommand(object?[] arguments) => RunOnce(InputOf(arguments).Split(WordSeparator), input: "");

    /// <summary>Each call starts the command anew, and gives it one line.</summary>
    public static EntryCall LinePerProcess(string[] command) =>
        arguments => RunOnce(command, $"{InputOf(arguments)}\n");

    public static string InputOf(object?[] arguments) => (string)arguments[0]!;

    /// <summary>As much of the end of an output as a message can show.</summary>
    public static string End(string output) => output[Math.Max(0, output.Length - Protocol.MaxMessageLength / 2)..];

    public static Reply Exited(int exitCode, string output) => new(ReplyKind.Exited, [], End(output), exitCode);

    public static Process Start(string[] command)
    {
        var program = File.Exists(command[0]) ? Path.GetFullPath(command[0]) : command[0];
        var start = new ProcessStartInfo(program, command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            var reason = new Win32Exception(error.NativeErrorCode).Message;
            throw new Win32Exception($"{command[0]} could not be started: {reason}");
        }
    }

    /// <summary>A program that has stopped reading is judged by what it printed, so that is no error here.</summary>
    public static void Send(Process process, string text)
    {
        try
        {
            process.StandardInput.BaseStream.Write(Encoding.UTF8.GetBytes(text));
            process.StandardInput.BaseStream.Flush();
        }
        catch (IOException)
        {
            // It has closed its input, or ended.
        }
    }

    public static Reply RunOnce(string[] command, string input)
    {
        using var process = Start(command);
        var errors = Task.Run(() => ReadEnd(process.StandardError));
        Send(process, input);
        process.StandardInput.BaseStream.Dispose();

        var output = ReadEnd(process.StandardOutput);
        process.WaitForExit();
        return process.ExitCode == 0 ? Reply.Answer([output]) : Exited(process.ExitCode, output + errors.Result);
    }

    // What does not fit is passed on as prints, where the grader's limit on output counts it.
    private static string ReadEnd(StreamReader output)
    {
        var text = new StringBuilder();
        var chunk = new char[4096];
        while (output.Read(chunk) is > 0 and var count)
        {
            text.Append(chunk, 0, count);
            if (text.Length > 2 * KeptCharacters)
            {
                Console.Error.Write(text.ToString(0, KeptCharacters));
                text.Remove(0, KeptCharacters);
            }
        }

        return text.ToString();
    }
}
