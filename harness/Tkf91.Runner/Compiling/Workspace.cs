using System.Collections.Concurrent;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace Tkf91.Runner.Compiling;

/// <summary>The files to compile an entry among, and how.</summary>
internal sealed record Scope(Project Project, Settings Settings, IReadOnlyList<string> Files);

/// <summary>A submission's sources and projects, as Roslyn takes them.</summary>
internal sealed class Workspace(CompileOrder order)
{
    // These are about how we put the assembly together, not about the student's code.
    private static readonly string[] OurWarnings = ["CS1701", "CS1702", "CS0436", "CS7022"];

    // Roslyn keeps what it has learnt of a reference for as long as the reference lives.
    private static readonly ConcurrentDictionary<string, MetadataReference> Framework = new();

    private readonly Dictionary<string, SourceFile> sources = order.Sources.ToDictionary(source => source.Path);
    private readonly Dictionary<(string Path, CSharpParseOptions Options), SyntaxTree> trees = [];
    private readonly MetadataReference[] references =
    [
        .. order.Framework.Select(path => Framework.GetOrAdd(path, key => MetadataReference.CreateFromFile(key))),
        .. order.Libraries.Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public Contract Contract => order.Contract;

    public IReadOnlyList<Project> Projects => order.Projects;

    public Generators Generators { get; } = new(order.GeneratorFolder);

    public static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    public SourceFile Source(string path) => sources[path];

    public SyntaxTree Parse(string path, Settings settings) => Parse(path, ParseOptions(settings));

    /// <summary>
    /// The author's own build comes first. The others are for a project file that is stale or missing.
    /// </summary>
    public IEnumerable<Scope> ScopesOf(Project project, string entryFile)
    {
        var own = FilesWithUses(project);
        yield return new(project, project.Settings, own);

        string[] all = [.. sources.Keys];
        if (all.Length > own.Count)
            yield return new(project, project.Settings, all);

        var neighbours = all.Where(path => FolderOf(path) == FolderOf(entryFile)).ToList();
        if (neighbours.Count < own.Count)
            yield return new(project, project.Settings, neighbours);

        var defaults = order.Defaults with
        {
            Symbols = project.Settings.Symbols,
            Resources = project.Settings.Resources,
        };
        var differsFromDefaults =
            defaults.LanguageVersion != project.Settings.LanguageVersion
            || !defaults.Usings.SequenceEqual(project.Settings.Usings);
        if (differsFromDefaults)
            yield return new(project, defaults, all);

        if (project.Standing == Standing.WithoutProject)
            yield return new(project, defaults with { LanguageVersion = "preview", Usings = [] }, all);
    }

    /// <summary>Orders files by how likely it is that an entry means them, lowest first.</summary>
    public (bool WasSavedAsText, int ByProject, int ByFolder, bool HasTests) Remoteness(
        string path,
        Project project,
        string entryFile
    )
    {
        var wasSavedAsText = path != entryFile && sources[path].WasSavedAsText;
        var hasTests = Declarations.HasTests(Parse(path, project.Settings));
        return (wasSavedAsText, ProjectDistance(path, project), FolderDistance(path, entryFile), hasTests);
    }

    public CSharpCompilation Compilation(Scope scope)
    {
        var parsing = ParseOptions(scope.Settings);
        SyntaxTree ParseInItsProject(string path)
        {
            var owner = Used(scope.Project)
                .Prepend(scope.Project)
                .FirstOrDefault(project => project.Files.Contains(path));
            return Parse(path, parsing.WithPreprocessorSymbols((owner ?? scope.Project).Settings.Symbols));
        }

        var settings = Used(scope.Project).Select(project => project.Settings).Prepend(scope.Settings).ToList();
        var usings = settings.SelectMany(one => one.Usings).Distinct().Select(name => $"global using {name};\n");
        var silenced = settings.SelectMany(one => one.Silenced).Concat(OurWarnings).Distinct();
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary,
            optimizationLevel: OptimizationLevel.Release,
            checkOverflow: scope.Settings.ChecksOverflow,
            allowUnsafe: true,
            warningLevel: 9999,
            specificDiagnosticOptions: silenced.ToDictionary(id => id, _ => ReportDiagnostic.Suppress),
            deterministic: true,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default,
            nullableContextOptions: NullableContextOptions.Annotations
        );
        var usingsTree = CSharpSyntaxTree.ParseText(string.Concat(usings), parsing, path: "", Encoding.UTF8);
        return CSharpCompilation.Create(
            "Submission",
            [.. scope.Files.Select(ParseInItsProject), usingsTree],
            references,
            options
        );
    }

    public void EmitToNowhere()
    {
        var compilation = Compilation(new(Projects[0], Projects[0].Settings, Projects[0].Files));
        compilation.Emit(Stream.Null, options: new(debugInformationFormat: DebugInformationFormat.Embedded));
    }

    public bool IsSubmitted(string path) => sources.ContainsKey(path);

    private static CSharpParseOptions ParseOptions(Settings settings)
    {
        var isKnown = LanguageVersionFacts.TryParse(settings.LanguageVersion, out var parsed);
        var version = isKnown ? parsed.MapSpecifiedToEffectiveVersion() : LanguageVersion.CSharp14;

        // Global usings came with C# 10, and no later version refuses older code for long.
        version = version < LanguageVersion.CSharp10 ? LanguageVersion.CSharp10 : version;
        var options = new CSharpParseOptions(version, DocumentationMode.None, preprocessorSymbols: settings.Symbols);
        return options.WithFeatures([new("FileBasedProgram", "true")]);
    }

    private static int FolderDistance(string path, string entryFile)
    {
        if (path == entryFile)
            return 0;
        if (FolderOf(path) == FolderOf(entryFile))
            return 1;

        var isBelow = path.StartsWith(FolderOf(entryFile), StringComparison.Ordinal);
        return isBelow ? 2 : 3;
    }

    private int ProjectDistance(string path, Project project)
    {
        if (project.Files.Contains(path))
            return 0;
        if (Used(project).Any(other => other.Files.Contains(path)))
            return 1;

        return 2 + (int)Projects.Where(other => other.Files.Contains(path)).Min(other => other.Standing);
    }

    private SyntaxTree Parse(string path, CSharpParseOptions options)
    {
        if (!trees.TryGetValue((path, options), out var tree))
        {
            tree = CSharpSyntaxTree.ParseText(sources[path].Text, options, path, Encoding.UTF8);
            trees[(path, options)] = tree;
        }

        return tree;
    }

    private IEnumerable<Project> Used(Project project) => Projects.Where(other => project.Uses.Contains(other.Name));

    private List<string> FilesWithUses(Project project) =>
        [.. Used(project).Prepend(project).SelectMany(one => one.Files).Distinct()];
}
