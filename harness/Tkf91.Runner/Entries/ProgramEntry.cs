using System.ComponentModel;
using System.Diagnostics;

namespace Tkf91.Runner;

/// <summary>Starts a student's program once for each call, inside the runner's sandbox.</summary>
internal sealed class ProgramEntry(string[] command, ProgramOutput format)
{
    private const int KeptCharacters = 1 << 20;

    /// <summary>Copies the built program to the working folder, where it may write.</summary>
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

    // The sandbox ignores chmod, so a file must be executable from birth.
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
        string[] flags =
        [
            "--sequence-1", call.A, "--sequence-2", call.B, "--lambda", $"{call.Lambda}", "--mu", $"{call.Mu}", "--tau", $"{call.T}",
            "--pa", $"{call.Pi[0]}", "--pc", $"{call.Pi[1]}", "--pg", $"{call.Pi[2]}", "--pt", $"{call.Pi[3]}",
        ];
        try
        {
            var program = File.Exists(command[0]) ? Path.GetFullPath(command[0]) : command[0];
            using var process = Process.Start(new ProcessStartInfo(program, [.. command[1..], .. flags]) { RedirectStandardOutput = true, RedirectStandardError = true })!;
            var errors = Task.Run(() => ReadEnd(process.StandardError));
            var output = ReadEnd(process.StandardOutput);
            process.WaitForExit();
            return process.ExitCode == 0 ? format.Parse(output, call) : new(ReplyKind.Exited, process.ExitCode, Message: ProgramOutput.End(output + errors.Result));
        }
        catch (Win32Exception error)
        {
            return new(ReplyKind.Exception, Message: $"{nameof(Win32Exception)}: {command[0]} could not be started: {new Win32Exception(error.NativeErrorCode).Message}");
        }
    }
}
