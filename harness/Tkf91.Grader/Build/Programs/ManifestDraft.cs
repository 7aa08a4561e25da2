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
        var project = files
            .Where(file =>
                file.Name is CMakeFile or "Makefile" or "makefile" or "GNUmakefile" && !file.IsIn("cmakefiles")
            )
            .MinBy(file => (file.Path.Count('/'), file.Name != CMakeFile));
        if (project is null)
            return null;

        var top = SubmissionTop.Of(files);
        var folder = project.Folder[top.Length..];
        var isCMake = project.Name == CMakeFile;
        var found = isCMake
            ? CMakeProject.Targets(project, $"{top}{BuildFolder}/", new(files)).Programs()
            : Makefile.Walked(project, new(files)).Programs;
        var targets = found
            .Where(target => PlainPath().IsMatch(target.Name + SourcePath.From(project.Folder, target.Path)))
            .ToList();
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

            var path = $"./{(target is null ? folder + Unknown : SourcePath.From(top, target.Path))}";
            var remark = target is null ? "  # put your program's path here" : "";
            lines.Add(entry == EntryNames.Scalar ? "[program]" : $"[program.{entry}]");
            lines.Add($"build = {Quoted(isCMake ? CMakeBuild(folder, target) : MakeBuild(folder, target))}");
            lines.Add($"command = [{Quoted(path)}{flags}]{remark}");
            lines.AddRange(assignment.ProgramFlags?.DraftHints ?? []);
        }

        return string.Join('\n', lines.Where((line, index) => line[0] != '#' || lines.IndexOf(line) == index));
    }

    // Only the target is built, since tests and benchmarks often need libraries that are not there.
    private static string CMakeBuild(string folder, BuildTarget? target)
    {
        var configure = $"cmake -S {ForShell(folder)} -B {BuildFolder} -DCMAKE_BUILD_TYPE=Release";
        return $"{configure} && cmake --build {BuildFolder}{(target is null ? "" : $" --target {target.Name}")}";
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
