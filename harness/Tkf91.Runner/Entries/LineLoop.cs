using System.Diagnostics;

namespace Tkf91.Runner.Entries;

/// <summary>Keeps a program running, which answers each line that it reads with one that it prints.</summary>
/// <param name="mark">What an answer holds. Any other line is one of the program's prints.</param>
internal sealed class LineLoop(string[] command, string mark)
{
    private Process? process;
    private Task<string>? errors;

    public Reply Call(object?[] arguments)
    {
        var isNew = process is null;
        if (isNew)
            Start();

        Programs.Send(process!, $"{Programs.InputOf(arguments)}\n");

        var (answer, printed) = ReadUntilAnswer(process!.StandardOutput);
        if (answer is not null)
            return Reply.Answer([answer]);

        process.WaitForExit();
        var exitCode = process.ExitCode;
        var lastWords = printed + errors!.Result;
        process.Dispose();
        process = null;
        if (exitCode != 0)
            return Programs.Exited(exitCode, lastWords);

        // A program without a loop ends after its first answer, and has not seen this line.
        return isNew ? Reply.Answer([printed]) : Call(arguments);
    }

    // Passed on as prints, and their end is kept to explain a crash.
    private static string PassOn(StreamReader errors)
    {
        var end = "";
        var chunk = new char[4096];
        while (errors.Read(chunk) is > 0 and var count)
        {
            Console.Error.Write(chunk, 0, count);
            end = Programs.End(end + new string(chunk, 0, count));
        }

        return end;
    }

    private void Start()
    {
        process = Programs.Start(command);
        var stream = process.StandardError;
        errors = Task.Run(() => PassOn(stream));
    }

    private (string? Answer, string Printed) ReadUntilAnswer(StreamReader output)
    {
        var printed = "";
        while (output.ReadLine() is { } line)
        {
            if (line.Length <= Programs.KeptCharacters && line.Contains(mark, StringComparison.OrdinalIgnoreCase))
                return (line, printed);

            Console.Error.WriteLine(line);
            printed = Programs.End($"{printed}{line}\n");
        }

        return (null, printed);
    }
}
