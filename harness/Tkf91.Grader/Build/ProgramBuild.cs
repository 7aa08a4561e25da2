using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Builds a program in any language, as its submission.toml says.</summary>
internal static partial class ProgramBuild
{
    public const string Manifest = "submission.toml";

    private const string BuildKey = "program.build", CommandKey = "program.command", ScoreKey = "program.score", PatternKey = "program.score-pattern";
    private const int Attempts = 3, CommandNotFound = 127;

    private enum ScoreKind
    {
        Log,
        Probability,
    }

    public static ProgramSubmission Build(SubmittedFile manifest, IReadOnlyList<SubmittedFile> files, ScratchFolder folder, Course course)
    {
        var (build, command, score, pattern) = Read(manifest);
        foreach (var file in files.Where(file => file.Path.StartsWith(manifest.Folder, StringComparison.Ordinal) && !(build is not null && IsStale(file))))
        {
            var path = file.Path[manifest.Folder.Length..];
            if (file.IsFolder)
                Directory.CreateDirectory(folder.Combine(path));
            else if (folder.Write(path, file.Content) is var written && file.Content is [0x7F, (byte)'E', (byte)'L', (byte)'F', ..])
                File.SetLastWriteTimeUtc(written, DateTime.UnixEpoch.AddDays(1));
        }

        MakeExecutable(folder);
        if (build is not null)
            RunBuild(build, folder, course);

        if (!File.Exists(folder.Combine(command[0])))
        {
            command[0] = command[0].Contains('/') && !Path.IsPathRooted(command[0])
                ? throw new SubmissionException("build-failed", $"{command[0]}, the command in {Manifest}, does not exist{(build is null ? "" : " after the build")}.")
                : course.Sandbox.Find(command[0]) ?? throw NotInstalled(command[0]);
        }

        return new(new(entry => [Roles.Program, entry, folder.Path, Spelling.Kebab(score), pattern, .. command], [folder.Path], course), command)
        {
            WhyNoWarnings = "a program is built by its own command",
        };
    }

    private static (string? Build, string[] Command, ScoreKind Score, string Pattern) Read(SubmittedFile manifest)
    {
        try
        {
            var toml = new TomlFile(manifest.Path, TextFile.Decode(manifest.Content));
            toml.RequireVersion(1);
            toml.RejectKeysOtherThan([TomlFile.VersionKey, BuildKey, CommandKey, ScoreKey, PatternKey]);
            if (!toml.Has(CommandKey) || toml.TextList(CommandKey) is not [{ Length: > 0 }, ..] command || command.Any(word => word.Contains('\0')))
                throw new InputException($"{manifest.Path} must say what to run: under [program], command = [\"./aligner\"].");

            var pattern = toml.Has(PatternKey) ? toml.Text(PatternKey) : "";
            if (pattern.Length > 0 && !HasOneGroup(pattern))
                throw toml.Error(PatternKey, "must be a regular expression with the score in brackets, like 'score: (\\S+)'.");
            return (toml.Has(BuildKey) ? toml.Text(BuildKey) : null, [.. command], toml.Has(ScoreKey) ? toml.Choice<ScoreKind>(ScoreKey) : ScoreKind.Log, pattern);
        }
        catch (InputException error)
        {
            throw new SubmissionException("build-failed", error.Message);
        }
    }

    private static bool HasOneGroup(string pattern)
    {
        try
        {
            return new Regex(pattern).GetGroupNumbers().Length > 1;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    // These remember the student's machine, and would stop the build or be taken for up to date.
    private static bool IsStale(SubmittedFile file) => file.Extension == ".o" || file.Name == "CMakeCache.txt" || file.IsIn("cmakefiles");

    private static void RunBuild(string build, ScratchFolder folder, Course course)
    {
        string[] shell = OperatingSystem.IsWindows() ? [Path.Combine(Environment.SystemDirectory, "cmd.exe"), "/c", build] : ["/bin/sh", "-c", build];
        for (var attempt = 1; ; attempt++)
        {
            // The sandbox ignores chmod, so a build that runs what it has just linked gets further each time.
            var (exitCode, log) = BuildStep.Run(new(shell, folder.Path), course);
            var anyNew = MakeExecutable(folder);
            if (exitCode == 0)
                return;
            if (MissingTool().Match(log) is { Success: true } missing && (exitCode == CommandNotFound || log.Contains($"Error {CommandNotFound}")))
                throw NotInstalled(missing.Groups["tool"].Value);
            if (!anyNew || attempt == Attempts)
                throw new SubmissionException("build-failed", $"The build command exited with code {exitCode}.", log.Replace($"{folder.Path}/", ""));
        }
    }

    private static HarnessException NotInstalled(string tool) =>
        new($"the submission needs '{tool}', which is not installed where submissions can use it. Install it, or add its folder to tool-folders in the course file.");

    // Archives lose the bit, too.
    private static bool MakeExecutable(ScratchFolder folder)
    {
        var any = false;
        foreach (var file in ScratchFolder.FilesUnder(folder.Path))
        {
            if (!OperatingSystem.IsWindows() && !file.UnixFileMode.HasFlag(UnixFileMode.UserExecute))
                (any, file.UnixFileMode) = (true, file.UnixFileMode | UnixFileMode.UserExecute);
        }

        return any;
    }

    [GeneratedRegex(@": (?<tool>[\w+-][\w.+-]*): ((command )?not found|No such file or directory)$", RegexOptions.Multiline | RegexOptions.NonBacktracking)]
    private static partial Regex MissingTool();
}
