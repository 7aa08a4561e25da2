using System.Text.RegularExpressions;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Programs;

/// <summary>Tells a machine that lacks a compiler or an interpreter, which is our fault, from a broken build.</summary>
internal static partial class MissingTool
{
    /// <summary>The exit code of a shell that did not find a command.</summary>
    public const int ExitCode = 127;

    // Builds look for tools that they can do without, so an earlier complaint proves nothing.
    private const int LastLines = 6;

    public static HarnessException Fault(string tool) =>
        new(
            $"the submission needs '{tool}', which is not installed where submissions can use it. "
                + "Whoever runs the grader can install it, "
                + "and an instructor can add its folder to the course's tool-folders."
        );

    /// <summary>Throws if what a failed command printed shows that it lacked a tool.</summary>
    /// <param name="folder">The submission's own files, none of which is a tool.</param>
    public static void ThrowIfShownBy(string log, int exitCode, string folder, Sandbox sandbox)
    {
        if (CMakeComplaint().Match(log) is { Success: true } complaint)
            throw Fault(complaint.Groups["tool"].Value);

        var endedOverIt = exitCode == ExitCode || log.Contains($"Error {ExitCode}");
        var lines = log.TrimEnd().Split('\n');
        foreach (var line in endedOverIt ? lines : lines.TakeLast(LastLines))
        {
            var match = ShellComplaint().Match(line);
            if (!match.Success && endedOverIt)
                match = ExecComplaint().Match(line);

            var tool = match.Groups["tool"].Value;
            if (match.Success && sandbox.Find(tool) is null && !IsOwnFile(tool, folder))
                throw Fault(tool);
        }
    }

    private static bool IsOwnFile(string name, string folder) =>
        ScratchFolder.FilesUnder(folder).Any(file => file.Name == name);

    [GeneratedRegex(@"[0-9]: (exec: )?(?<tool>[\w+][\w.+-]*): (command )?not found$", RegexOptions.NonBacktracking)]
    private static partial Regex ShellComplaint();

    // As make and env say it.
    [GeneratedRegex(
        @"(make(\[[0-9]+\])?|env): ['‘]?(?<tool>[\w+][\w.+-]*)['’]?: "
            + "(No such file or directory|[Cc]ommand not found)$",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex ExecComplaint();

    [GeneratedRegex(
        @"No CMAKE_(?<tool>\w+_COMPILER) could be found"
            + @"|unable to find a build program corresponding to ""(?<tool>[\w ]+)"""
            + @"|(?<tool>CMake [0-9.]+) or higher is required",
        RegexOptions.NonBacktracking
    )]
    private static partial Regex CMakeComplaint();
}
