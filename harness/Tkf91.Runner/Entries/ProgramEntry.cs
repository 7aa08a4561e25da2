using System.ComponentModel;
using System.Diagnostics;

namespace Tkf91.Runner.Entries;

/// <summary>Starts a student's program once for each call, inside the runner's sandbox.</summary>
internal sealed class ProgramEntry(string[] command, ProgramOutput format)
{
    /// <summary>Stands for the flags of a call among the words of a command.</summary>
    public const string FlagsMark = "{flags}";

    private const int KeptCharacters = 1 << 20;

    /// <summary>
    /// The command with the flags in the place of <see cref="FlagsMark"/>, or else at its end.
    /// Within a longer word, as after <c>sh -c</c>, they are written as a shell reads them.
    /// </summary>
    public static List<string> WithFlags(IReadOnlyList<string> command, IReadOnlyList<string> flags)
    {
        if (!command.Any(word => word.Contains(FlagsMark)))
            return [.. command, .. flags];

        var asText = string.Join(' ', flags.Select(flag => flag.Length > 0 ? flag : "\"\""));
        return [.. command.SelectMany(word => word == FlagsMark ? flags : [word.Replace(FlagsMark, asText)])];
    }

    public static string[] Flags(Call call) =>
        [
            "--sequence-1",
            call.A,
            "--sequence-2",
            call.B,
            "--lambda",
            $"{call.Lambda}",
            "--mu",
            $"{call.Mu}",
            "--tau",
            $"{call.T}",
            "--pa",
            $"{call.Pi[0]}",
            "--pc",
            $"{call.Pi[1]}",
            "--pg",
            $"{call.Pi[2]}",
            "--pt",
            $"{call.Pi[3]}",
        ];

    /// <summary>
    /// Copies the built program to the working folder, where it may write. A runner is given one command,
    /// and knows it as the scalar entry.
    /// </summary>
    public FoundEntry CopiedFrom(string folder) => new(new(EntryNames.Scalar, true, []), () =>
        {
            Copy(new(folder), Environment.CurrentDirectory);
            return Run;
        });

    private static void Copy(DirectoryInfo source, string target)
    {
        foreach (var item in source.EnumerateFileSystemInfos())
        {
            var copy = Path.Combine(target, item.Name);
            if (Path.Exists(copy) && item is FileInfo)
                continue;
            if (item.LinkTarget is { } link)
                TryLink(copy, link);
            else if (item is DirectoryInfo folder)
                Copy(folder, Directory.CreateDirectory(copy).FullName);
            else if (item is FileInfo file)
                CopyFile(file, copy);
        }
    }

    private static void TryLink(string path, string target)
    {
        if (new FileInfo(path).LinkTarget is null)
            File.CreateSymbolicLink(path, target);
    }

    // Executable from birth, which needs no chmod.
    private static void CopyFile(FileInfo file, string copy)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        using var target = new FileStream(copy, options);
        using var content = file.Length == 0 ? Stream.Null : file.OpenRead();
        content.CopyTo(target);
    }

    // What does not fit is passed on as prints, where the grader's limit on output counts it.
    private static string ReadEnd(StreamReader output)
    {
        var (text, chunk) = (new System.Text.StringBuilder(), new char[4096]);
        while (output.Read(chunk) is > 0 and var count)
        {
            if (text.Append(chunk, 0, count).Length <= 2 * KeptCharacters)
                continue;

            Console.Error.Write(text.ToString(0, KeptCharacters));
            text.Remove(0, KeptCharacters);
        }

        return text.ToString();
    }

    private Reply Run(Call call)
    {
        var program = File.Exists(command[0]) ? Path.GetFullPath(command[0]) : command[0];
        var start = new ProcessStartInfo(program, WithFlags(command[1..], Flags(call)))
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;
            var errors = Task.Run(() => ReadEnd(process.StandardError));
            var output = ReadEnd(process.StandardOutput);
            process.WaitForExit();
            return process.ExitCode == 0
                ? format.Parse(output, call)
                : new(ReplyKind.Exited, process.ExitCode, Message: ProgramOutput.End(output + errors.Result));
        }
        catch (Win32Exception error)
        {
            var reason = new Win32Exception(error.NativeErrorCode).Message;
            var message = $"{nameof(Win32Exception)}: {command[0]} could not be started: {reason}";
            return new(ReplyKind.Exception, Message: message);
        }
    }
}
