using System.IO.Enumeration;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build.Native;

/// <summary>One way in which a build file compiles one source.</summary>
/// <param name="Target">The program or library that it goes into.</param>
/// <param name="IsDefault">Whether it is built when nothing in particular is asked for.</param>
internal sealed record Compilation(string Source, CompileOptions Options, string Target, bool IsDefault)
{
    public string BuildFile { get; init; } = "";
}

/// <summary>A program that a build file can make.</summary>
/// <param name="Name">What the build tool calls it.</param>
/// <param name="Path">Where it lands, from the top of the submission.</param>
internal sealed record BuildTarget(string Name, string Path);

/// <summary>
/// Reads Makefiles, CMake files, Visual Studio projects and build scripts as data. Nothing in them is run.
/// </summary>
internal sealed class BuildFiles
{
    private const int MostBuildFiles = 50;

    private readonly Dictionary<string, SubmittedFile> files = [];
    private readonly ILookup<string, SubmittedFile> inAnyCase;
    private readonly HashSet<string> read = [];

    public BuildFiles(IReadOnlyList<SubmittedFile> submitted)
    {
        foreach (var file in submitted.Where(file => !file.IsFolder))
            files.TryAdd(file.Path, file);
        inAnyCase = files.Values.ToLookup(file => file.Path, StringComparer.OrdinalIgnoreCase);

        var buildFiles = files
            .Values.Where(file => ReaderOf(file) is not null)
            .OrderBy(file => SourcePath.Depth(file.Path));
        foreach (var file in buildFiles.Take(MostBuildFiles).Where(file => !read.Contains(file.Path)))
        {
            var found = ReaderOf(file)!(file, this).ToList();
            Compilations.AddRange(found.Select(compilation => compilation with { BuildFile = file.Path }));
        }
    }

    public List<Compilation> Compilations { get; } = [];

    /// <summary>Headers that a build file makes by filling in a template.</summary>
    public List<SubmittedFile> Generated { get; } = [];

    /// <summary>The file that a path written in a folder means, in its own letter case or else in any.</summary>
    public SubmittedFile? Find(string folder, string written)
    {
        if (SourcePath.Combine(folder, written) is not { } path)
            return null;

        return files.GetValueOrDefault(path) ?? inAnyCase[path].FirstOrDefault();
    }

    /// <summary>
    /// The source that a build file names. An upload may have lost the folders, so a unique name will do.
    /// </summary>
    public string? FindSource(string folder, string written)
    {
        if (!NativeBuild.IsSource(new(written, [])))
            return null;
        if (Find(folder, written) is { } exact)
            return exact.Path;

        return written.Split('/', '\\') is [_, .., var name] ? Find(folder, name)?.Path : null;
    }

    /// <summary>The text of a file that is part of a build, which then is not read as a build of its own.</summary>
    public string Read(SubmittedFile file)
    {
        read.Add(file.Path);
        return TextFile.Decode(file.Content);
    }

    /// <summary>The paths of the submitted files that match a pattern.</summary>
    public IEnumerable<string> Matching(string folder, string pattern)
    {
        if (SourcePath.Combine(folder, pattern) is not [_, ..] inside)
            return [];

        // Here a star matches slashes too, so the depth is compared unless the pattern asks for any.
        var isDeep = inside.Contains("**/");
        bool Matches(string path) =>
            (isDeep || SourcePath.Depth(path) == SourcePath.Depth(inside))
            && FileSystemName.MatchesSimpleExpression(inside.Replace("**/", "*"), path, ignoreCase: false);
        return files.Keys.Where(Matches).Order(StringComparer.Ordinal);
    }

    private static Func<SubmittedFile, BuildFiles, IEnumerable<Compilation>>? ReaderOf(SubmittedFile file) =>
        file.Name.ToLowerInvariant() switch
        {
            "makefile" or "gnumakefile" or "makefile.txt" => Makefile.Read,
            "cmakelists.txt" => CMakeProject.Read,
            "build.sh" or "compile.sh" or "make.sh" => ShellCommands.ReadScript,
            _ when file.Extension == ".vcxproj" => VisualStudioProject.Read,
            _ => null,
        };
}
