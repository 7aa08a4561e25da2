using System.Text.RegularExpressions;
using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Programs;

/// <summary>Drafts a submission.toml from a Makefile or a CMake file, which it reads as data.</summary>
internal static partial class ManifestDraft
{
    private const string Unknown = "program";
    private const string CMakeFile = "CMakeLists.txt";
    private const string BuildFolder = "build";

    /// <summary>
    /// Its paths start from the folder that holds all the files, where it belongs.
    /// Null if there is no Makefile or CMake file.
    /// </summary>
    public static string? For(IReadOnlyList<SubmittedFile> files, Assignment assignment)
    {
        // A Makefile beside a CMake file is mostly one that CMake wrote.
        var project = files.Where(IsBuildFile).MinBy(file => (SourcePath.Depth(file.Path), file.Name != CMakeFile));
        if (project is null)
            return null;

        var top = SubmissionTop.Of(files);
        var folder = project.Folder[top.Length..];
        var isCMake = project.Name == CMakeFile;
        var targets = TargetsOf(project, top, files);
        var likely = targets.FindAll(target => !SideProgram().IsMatch(target.Name));
        var byEntry = (likely.Count > 0 ? likely : targets).ToLookup(target => EntryNames.Guess(target.Name));

        var lines = new List<string>();
        var entries = assignment
            .Contract.Entries()
            .Where(entry => byEntry.Contains(entry) || entry == EntryNames.Scalar);
        var flags = assignment.ProgramFlags is null ? "" : $", {Quoted(FlagsDialect.Mark)}";
        foreach (var entry in entries)
        {
            var target = byEntry[entry].FirstOrDefault();
            if (target is null && targets.Count > 0)
                continue;

            var path = target is null ? $"./{folder}{Unknown}" : $"./{SourcePath.From(top, target.Path)}";
            var remark = target is null ? "  # put your program's path here" : "";
            lines.Add(entry == EntryNames.Scalar ? "[program]" : $"[program.{entry}]");
            lines.Add($"build = {Quoted(isCMake ? CMakeBuild(folder, target) : MakeBuild(folder, target))}");
            lines.Add($"command = [{Quoted(path)}{flags}]{remark}");
            lines.AddRange(assignment.ProgramFlags?.DraftHints ?? []);
        }

        // Each hint is shown under the first entry only.
        bool IsRepeatedHint(string line, int index) => line[0] == '#' && lines.IndexOf(line) < index;
        return string.Join('\n', lines.Where((line, index) => !IsRepeatedHint(line, index)));
    }

    private static bool IsBuildFile(SubmittedFile file) =>
        file.Name is CMakeFile or "Makefile" or "makefile" or "GNUmakefile" && !file.IsIn("cmakefiles");

    /// <summary>The programs that it builds, but for those whose names a shell would need in quotes.</summary>
    private static List<BuildTarget> TargetsOf(SubmittedFile project, string top, IReadOnlyList<SubmittedFile> files)
    {
        var buildFiles = new BuildFiles(files);
        var programs =
            project.Name == CMakeFile
                ? CMakeProject.Targets(project, $"{top}{BuildFolder}/", buildFiles).Programs()
                : Makefile.Walked(project, buildFiles).Programs;
        bool IsPlain(BuildTarget target) =>
            PlainPath().IsMatch(target.Name + SourcePath.From(project.Folder, target.Path));
        return [.. programs.Where(IsPlain)];
    }

    // Only the target is built, since tests and benchmarks often need libraries that are not there.
    private static string CMakeBuild(string folder, BuildTarget? target)
    {
        var configure = $"cmake -S {ForShell(folder)} -B {BuildFolder} -DCMAKE_BUILD_TYPE=Release";
        var choice = target is null ? "" : $" --target {target.Name}";
        return $"{configure} && cmake --build {BuildFolder}{choice}";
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
