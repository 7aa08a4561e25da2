using System.Text;
using System.Text.RegularExpressions;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Processes;

namespace Tkf91.Grader.Build.Native;

/// <summary>Runs the compiler once, confined, and reads what it made.</summary>
internal sealed partial class CompilerRun(SourceTree tree, ScratchFolder folder, Course course)
{
    private int count;

    /// <summary>The log of a tool, with paths as the student knows them.</summary>
    public string Plain(string log)
    {
        var relative = log.Replace($"{folder.Path}/", "").Replace(SourceTree.Absent, "");
        return SourceInLog().Replace(relative, match => tree.Named(match.Value) ?? match.Value);
    }

    public Compiled Compile(Unit unit, Recipe recipe, InstructionSet set)
    {
        count++;
        var name = $"unit-{count}";
        List<string> command = [.. recipe.Command, .. set.CompilerFlags()];
        if (Portability.ReadsLanes(unit.Outline))
            command.Add("-fno-strict-aliasing");
        if (recipe.IsPortable)
            command.AddRange(Portability.Flags(unit.Outline));

        command.AddRange(LastFolders(unit, recipe).Select(path => $"-idirafter{path}"));
        command.AddRange("-MD", "-MF", $"{name}.d");
        command.AddRange("-c", SourceTree.Root + unit.Path, "-o", $"{name}.o");

        try
        {
            var (exitCode, written) = RunWithTexts(unit, command);
            var log = Plain(written);
            var result = new Compiled(unit, recipe, set, log) { Messages = CompilerMessage.Parse(log) };
            if (exitCode != 0)
                return result with { Failure = CompilerMessage.Failure(result.Messages, log) };

            var paths = PathsRead($"{name}.d");
            return result with
            {
                Object = ReadObject($"{name}.o"),
                ObjectPath = $"{name}.o",
                Files = [.. paths.Select(tree.Named).OfType<string>().Prepend(unit.Path).Distinct()],
                HasPartialHeader = Portability.ReadPartialHeader(paths),
            };
        }
        catch (SubmissionException brokenLimit)
        {
            return new(unit, recipe, set, Log: "") { Failure = brokenLimit };
        }
    }

    // They serve includes that a macro names. A compiler would move a folder that it is given twice to the later place.
    private IEnumerable<string> LastFolders(Unit unit, Recipe recipe) =>
        tree
            .HeaderFolders.Except(recipe.Options.IncludeFolders)
            .OrderBy(other => SourcePath.Distance(unit.Path, other))
            .Select(other => SourceTree.Root + other)
            .Append(Portability.HeaderFolder);

    // Changed texts take the place of the files for this one run, so that every include and line stays as it was.
    private (int ExitCode, string Log) RunWithTexts(Unit unit, List<string> command)
    {
        void Write(string path, string text) => folder.Write(SourceTree.Root + path, Encoding.UTF8.GetBytes(text));
        try
        {
            foreach (var (path, text) in unit.Texts)
                Write(path, text);
            return BuildStep.Run(new(command, folder.Path), course);
        }
        finally
        {
            foreach (var path in unit.Texts.Keys)
                Write(path, tree.TextOf(path));
        }
    }

    private ObjectFile ReadObject(string name)
    {
        var bytes = File.ReadAllBytes(folder.Combine(name));
        if (OperatingSystem.IsLinux())
            return ElfObject.Read(bytes);

        var (_, listing) = BuildStep.Run(new([course.Sandbox.Find("nm") ?? "nm", "-gP", name], folder.Path), course);
        return ObjectFile.FromListing(listing, bytes);
    }

    private List<string> PathsRead(string dependencies)
    {
        var words = Dependency().Matches(File.ReadAllText(folder.Combine(dependencies)));
        return [.. words.Select(word => word.Value.Replace("\\", "").Replace("$$", "$"))];
    }

    [GeneratedRegex(@"(\\[ #]|[^\s\\])+")]
    private static partial Regex Dependency();

    [GeneratedRegex(@"(?<=^|[ ('""])(\./)?src/[^:\n'""]*", RegexOptions.Multiline)]
    private static partial Regex SourceInLog();
}
