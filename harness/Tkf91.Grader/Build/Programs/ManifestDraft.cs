using System.Text.RegularExpressions;
using Tkf91.Grader.Intake;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Drafts a submission.toml from a Makefile or a CMake file, which it reads as data.</summary>
internal static partial class ManifestDraft
{
    private const string Unknown = "aligner";

    /// <summary>
    /// Its paths start from the folder that holds all the files, where it belongs.
    /// Null if there is no Makefile or CMake file.
    /// </summary>
    public static string? For(IReadOnlyList<SubmittedFile> files)
    {
        // A Makefile beside a CMake file is mostly one that CMake wrote.
        var project = files
            .Where(file => (CMakeTargets.IsProject(file) || MakeTargets.IsProject(file)) && !file.IsIn("cmakefiles"))
            .OrderBy(file => file.Path.Count('/'))
            .ThenByDescending(CMakeTargets.IsProject)
            .FirstOrDefault();
        if (project is null)
            return null;

        var folder = project.Folder[SubmissionTop.Of(files).Length..];
        var isCMake = CMakeTargets.IsProject(project);
        var found = isCMake ? CMakeTargets.Read(project, files, folder) : MakeTargets.Read(project);
        var targets = found.Where(target => PlainPath().IsMatch(target.Name + target.Path)).ToList();
        var likely = targets.FindAll(target => !SideProgram().IsMatch(target.Name));
        var byEntry = (likely.Count > 0 ? likely : targets).ToLookup(target => EntryNames.Guess(target.Name));

        var lines = new List<string>();
        foreach (var entry in EntryNames.All.Where(entry => byEntry.Contains(entry) || entry == EntryNames.Scalar))
        {
            var target = byEntry[entry].FirstOrDefault();
            if (target is null && targets.Count > 0)
                continue;

            var path = $"./{(isCMake ? "" : folder)}{target?.Path ?? Unknown}";
            var remark = target is null ? "  # put your program's path here" : "";
            lines.Add(entry == EntryNames.Scalar ? "[program]" : $"[program.{entry}]");
            lines.Add($"build = {Quoted(isCMake ? CMakeBuild(folder, target) : MakeBuild(folder, target))}");
            lines.Add($"command = [{Quoted(path)}, \"{ProgramEntry.FlagsMark}\"]{remark}");
            lines.Add("# score = \"probability\"          # if it prints no logarithm");
            lines.Add(@"# score-pattern = 'score: (\S+)'  # if the score is not found without it");
        }

        return string.Join('\n', lines.Where((line, index) => line[0] != '#' || lines.IndexOf(line) == index));
    }

    // Only the target is built, since tests and benchmarks often need libraries that are not there.
    private static string CMakeBuild(string folder, BuildTarget? target)
    {
        const string Build = CMakeTargets.BuildFolder;
        var configure = $"cmake -S {ForShell(folder)} -B {Build} -DCMAKE_BUILD_TYPE=Release";
        return $"{configure} && cmake --build {Build}{(target is null ? "" : $" --target {target.Name}")}";
    }

    private static string MakeBuild(string folder, BuildTarget? target)
    {
        var make = folder.Length == 0 ? "make" : $"make -C {ForShell(folder)}";
        return $"{make} {target?.Name}".TrimEnd();
    }

    private static string ForShell(string folder)
    {
        var name = folder.Length == 0 ? "." : folder.TrimEnd('/');
        return PlainPath().IsMatch(name) ? name : $"'{name.Replace("'", @"'\''")}'";
    }

    private static string Quoted(string text) => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    [GeneratedRegex(@"^[\w./+-]+$")]
    private static partial Regex PlainPath();

    [GeneratedRegex("test|bench|example|demo|debug", RegexOptions.IgnoreCase)]
    private static partial Regex SideProgram();
}

/// <summary>A program that a build file can make.</summary>
/// <param name="Name">What the build tool calls it.</param>
/// <param name="Path">Where it lands: from a Makefile's folder, or for CMake from the submission's.</param>
internal sealed record BuildTarget(string Name, string Path);
