using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner.Compiling;

namespace Tkf91.Grader.Build.CSharp;

/// <summary>Divides a submission's C# sources among its projects. Every source ends up in one at least.</summary>
internal sealed class ProjectLayout
{
    private static readonly string[] TestPackages =
    [
        "Microsoft.NET.Test.Sdk",
        "xunit",
        "NUnit",
        "MSTest",
        "TUnit",
        "BenchmarkDotNet",
    ];

    private readonly IReadOnlyList<SubmittedFile> files;
    private readonly ScratchFolder folder;
    private readonly List<ProjectFile> projectFiles;
    private readonly List<string> solutions;

    /// <param name="folder">Where embedded files are put for the compiler.</param>
    public ProjectLayout(IReadOnlyList<SubmittedFile> files, IReadOnlyList<SubmittedFile> sources, ScratchFolder folder)
    {
        this.files = files;
        this.folder = folder;
        projectFiles =
        [
            .. files.Where(file => file.Extension == ".csproj").Select(file => new ProjectFile(file, files)),
        ];
        solutions =
        [
            .. files.Where(file => file.Extension is ".sln" or ".slnx").Select(file => TextFile.Decode(file.Content)),
        ];

        var projects = projectFiles.ConvertAll(file => ToProject(file, StandingOf(file), Compiled(file, sources)));
        var claimed = projects.SelectMany(project => project.Files).ToHashSet();
        var unclaimed = sources.Where(source => !claimed.Contains(source.Path)).ToList();
        var outsideProjects = unclaimed.FindAll(source => OwnerOf(source) is null);
        var removed = unclaimed.FindAll(source => OwnerOf(source) is not null);

        // A source with #: lines is a project by itself.
        var selfContained = outsideProjects.FindAll(SourceDirectives.AreIn);
        var scripts = selfContained.ConvertAll(source => new ProjectFile(source, files));
        projects.AddRange(scripts.Select(script => ToProject(script, Standing.WithoutProject, [script.File])));
        projects.Add(WithDefaults(Standing.WithoutProject, outsideProjects.Except(selfContained)));
        projects.Add(WithDefaults(Standing.Removed, removed));
        projectFiles.AddRange(scripts);
        Projects = [.. projects.Where(project => project.Files.Length > 0)];
    }

    public Project[] Projects { get; }

    /// <summary>The NuGet packages that a project asks for, with the projects that it uses.</summary>
    public IEnumerable<string> PackagesOf(string? projectName) =>
        projectFiles
            .Where(project => project.File.Path == projectName)
            .SelectMany(project => Used(project).Prepend(project))
            .SelectMany(PackagesOf)
            .Distinct(StringComparer.OrdinalIgnoreCase);

    private static IEnumerable<string> PackagesOf(ProjectFile project) =>
        project.ItemsOf("PackageReference").SelectMany(item => item["Include"]);

    private static Project WithDefaults(Standing standing, IEnumerable<SubmittedFile> sources) =>
        new($"/{standing}", standing, [.. sources.Select(source => source.Path)], [], ProjectSettings.Default);

    private static bool IsAmong(SubmittedFile file, IEnumerable<string> patterns, ProjectFile project) =>
        patterns.Any(pattern => ProjectPaths.Matches(ProjectPaths.Resolve(project.File.Folder, pattern), file.Path));

    private static bool Includes(ProjectItem item, SubmittedFile file, ProjectFile project) =>
        IsAmong(file, item["Include"], project) && !IsAmong(file, item["Exclude"], project);

    private static bool IsTestPackage(string name) =>
        TestPackages.Any(known => name.StartsWith(known, StringComparison.OrdinalIgnoreCase));

    // MSBuild makes an identifier of each folder's name, and leaves the file's own as it is.
    private static string ResourceName(string path)
    {
        static string AsIdentifier(string word)
        {
            var plain = string.Concat(word.Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
            return plain is [>= '0' and <= '9', ..] ? $"_{plain}" : plain;
        }

        var parts = path.Split('/');
        var folders = parts[..^1].SelectMany(name => name.Split('.')).Select(AsIdentifier);
        return string.Join('.', folders.Append(parts[^1]));
    }

    // Both forms of solution file put the paths of their projects in quotes.
    private static bool Lists(string solution, ProjectFile project)
    {
        var paths = solution.Split('"').Select(path => ProjectPaths.Resolve("", path));
        return paths.Any(path => $"/{project.File.Path}".EndsWith($"/{path}", StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The folder of the nearest project file above it, if there is one.</summary>
    private string? OwnerOf(SubmittedFile source) =>
        projectFiles
            .Select(project => project.File.Folder)
            .Where(above => source.Path.StartsWith(above, StringComparison.Ordinal))
            .MaxBy(above => above.Length);

    private IEnumerable<SubmittedFile> Compiled(ProjectFile project, IReadOnlyList<SubmittedFile> sources)
    {
        var items = project.ItemsOf("Compile").ToList();
        var listsItsSources = project["TargetFrameworkVersion"] != "" && items.Count > 0;
        var takesItsFolder =
            !listsItsSources
            && project.Flag("EnableDefaultItems") != false
            && project.Flag("EnableDefaultCompileItems") != false;
        var excluded = ProjectFile.List(
            $"{project["DefaultItemExcludes"]};{project["DefaultItemExcludesInProjectFolder"]}"
        );

        // The items apply in their order, so a later one can undo an earlier one.
        bool IsCompiled(SubmittedFile source)
        {
            var isCompiled =
                takesItsFolder && OwnerOf(source) == project.File.Folder && !IsAmong(source, excluded, project);
            foreach (var item in items)
            {
                if (Includes(item, source, project))
                    isCompiled = true;
                else if (isCompiled && IsAmong(source, item["Remove"], project))
                    isCompiled = false;
            }

            return isCompiled;
        }

        return sources.Where(IsCompiled);
    }

    private Standing StandingOf(ProjectFile project)
    {
        var isTest = project.Flag("IsTestProject") == true || PackagesOf(project).Any(IsTestPackage);
        if (isTest && Used(project).Count > 0)
            return Standing.TestsOfAnother;

        var isListed = solutions.Count == 0 || solutions.Exists(solution => Lists(solution, project));
        return isListed ? Standing.Project : Standing.OutsideTheSolution;
    }

    /// <summary>The projects that it refers to, however indirectly.</summary>
    private List<ProjectFile> Used(ProjectFile start)
    {
        List<ProjectFile> used = [start];
        for (var next = 0; next < used.Count; next++)
        {
            var project = used[next];
            var referenced = project.ItemsOf("ProjectReference").SelectMany(item => item["Include"]).ToList();
            used.AddRange([.. projectFiles.Except(used).Where(other => IsAmong(other.File, referenced, project))]);
        }

        return used[1..];
    }

    private Project ToProject(ProjectFile project, Standing standing, IEnumerable<SubmittedFile> sources)
    {
        var used = Used(project);
        var resources = used.Prepend(project)
            .SelectMany(Resources)
            .DistinctBy(resource => resource.Name)
            .ToDictionary();
        return new(
            project.File.Path,
            standing,
            [.. sources.Select(source => source.Path)],
            [.. used.Select(other => other.File.Path)],
            ProjectSettings.Of(project, resources)
        );
    }

    private IEnumerable<(string Name, string Path)> Resources(ProjectFile project)
    {
        var space = project["RootNamespace"] is [_, ..] own ? own : project["MSBuildProjectName"].Replace(' ', '_');
        foreach (var item in project.ItemsOf("EmbeddedResource"))
        {
            foreach (var file in files.Where(file => !file.IsFolder && Includes(item, file, project)))
            {
                var inProject = file.Path.StartsWith(project.File.Folder, StringComparison.Ordinal)
                    ? file.Path[project.File.Folder.Length..]
                    : file.Name;
                var name = item["LogicalName"] is [var logical]
                    ? logical.Replace("%(Filename)%(Extension)", file.Name, StringComparison.OrdinalIgnoreCase)
                    : $"{space}.{ResourceName(inProject)}";
                yield return (name, folder.Write($"resources/{SubmittedFile.Hash([file])}", file.Content));
            }
        }
    }
}
