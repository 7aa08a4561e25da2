using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Programs;

/// <summary>Finds the program that a command starts, among the submission's files or the installed tools.</summary>
internal static class ProgramSearch
{
    /// <summary>The first word of a command as the runner needs it. Null if it is a file that is not there.</summary>
    /// <exception cref="HarnessException">It is a tool that is not installed.</exception>
    public static string? Locate(string program, string folder, Sandbox sandbox)
    {
        string[] spellings = [program, program.Replace('\\', '/'), $"{program}.exe"];
        if (spellings.FirstOrDefault(name => File.Exists(Path.Combine(folder, name))) is { } own)
            return own;

        var isRelativePath = program.AsSpan().ContainsAny("/\\ ") && !Path.IsPathRooted(program);
        if (isRelativePath || ScratchFolder.FilesUnder(folder).Any(file => file.Name == program))
            return sandbox.Find(program);

        return sandbox.Find(Path.GetFileName(program)) ?? throw MissingTool.Fault(program);
    }

    /// <summary>The failure of an entry whose program is not there, with a guess at what was meant.</summary>
    /// <param name="log">Null if there was no build.</param>
    /// <exception cref="HarnessException">The build lacked a tool.</exception>
    public static SubmissionException NotFound(string program, string folder, string? log, Sandbox sandbox)
    {
        // A script goes on after a command that it did not find, and may end well.
        if (log is not null)
            MissingTool.ThrowIfShownBy(log, MissingTool.ExitCode, folder, sandbox);

        var afterBuild = log is null ? "" : " after the build";
        var message = $"{program}, the command in {ProgramBuild.Manifest}, does not exist{afterBuild}.";
        var namesake = ScratchFolder.FilesUnder(folder).FirstOrDefault(file => file.Name == Path.GetFileName(program));
        if (namesake is not null)
            message += $" Did you mean ./{Path.GetRelativePath(folder, namesake.FullName)}?";
        else if (program.Contains(' '))
            message += " Put each word in quotes of its own, like [\"./program\", \"--show\"].";

        return new("build-failed", message, string.IsNullOrWhiteSpace(log) ? null : log);
    }
}
