using Tkf91.Grader.Intake;
using Tkf91.Runner;

namespace Tkf91.Grader.Build.Native;

/// <summary>All that could be compiled in a submission, each with the options that its author gave it.</summary>
internal sealed class UnitList
{
    private const int MostWaysToCompile = 12;

    private readonly List<Compilation> compilations;
    private readonly int sharedFolders;

    public UnitList(IReadOnlyList<SubmittedFile> files, Contract contract)
    {
        Contract = contract;
        sharedFolders = SharedFolders([.. files.Where(NativeBuild.IsSource).Select(file => file.Path.Split('/'))]);
        var buildFiles = new BuildFiles(files);
        compilations = buildFiles.Compilations;
        Generated = [.. buildFiles.Generated.Select(file => file.Path)];
        var includeFolders = compilations.SelectMany(item => item.Options.IncludeFolders).ToHashSet();
        Tree = new([.. files, .. buildFiles.Generated], includeFolders);

        var bySource = compilations.ToLookup(compilation => compilation.Source);
        var sources = Tree.Files.Where(NativeBuild.IsSource);
        Sources = [.. sources.SelectMany(file => UnitsOf(file, [.. bySource[file.Path]]))];
        Headers = [.. Tree.Files.Where(MayDefineEntry).Select(Unlisted).Where(DefinesEntryItself)];
    }

    public Contract Contract { get; }

    public SourceTree Tree { get; }

    public IReadOnlyList<string> Generated { get; }

    public IReadOnlyList<Unit> Sources { get; }

    /// <summary>The headers that hold the definition of an entry, and so can be compiled by themselves.</summary>
    public IReadOnlyList<Unit> Headers { get; }

    /// <summary>Whether its name, or that of a folder which does not hold all sources, speaks of tests.</summary>
    public bool LooksLikeTest(string path) =>
        path.Split('/')
            .Skip(sharedFolders)
            .SelectMany(part => part.ToLowerInvariant().Split('_', '-', '.'))
            .Any(word => word is "test" or "tests" or "unittest" or "bench" or "benchmark" or "benchmarks" or "mock");

    private static int SharedFolders(List<string[]> paths) =>
        paths.Select(path => path.AsSpan(..^1).CommonPrefixLength(paths[0])).DefaultIfEmpty().Min();

    private static Unit Merged(IEnumerable<Unit> same) =>
        same.MinBy(unit => unit.Standing)! with
        {
            Listings = [.. same.SelectMany(unit => unit.Listings)],
        };

    private bool DefinesEntryItself(Unit unit) =>
        Contract.Entries().SelectMany(unit.Outline.DefinitionsOf).Any(function => function.File == unit.Path);

    private bool MayDefineEntry(SubmittedFile file) =>
        SourceTree.IsHeader(file) && Tree.WordsOf(file.Path).Any(Contract.MeansAnEntry);

    // Ways to compile a file count as one unless they differ in a macro that it mentions, or in where they look for
    // headers.
    private IEnumerable<Unit> UnitsOf(SubmittedFile file, List<Compilation> ways)
    {
        if (ways.Count == 0)
            return [Unlisted(file)];

        return ways.GroupBy(way => string.Join(' ', way.Options.Flags))
            .Take(MostWaysToCompile)
            .Select(same => Create(file, same.First().Options, [.. same]))
            .GroupBy(unit => string.Join(' ', unit.UsedDefines.Concat(unit.Outline.Files)))
            .Select(Merged);
    }

    // A file that the build does not name, such as a wrapper written for the grader, is compiled like its neighbours.
    private Unit Unlisted(SubmittedFile file)
    {
        var neighbour = compilations
            .Where(other => other.IsDefault)
            .Where(other => file.Path.StartsWith(SourcePath.FolderOf(other.BuildFile), StringComparison.Ordinal))
            .Prefer(other => Path.GetExtension(other.Source) == file.Extension)
            .MinBy(other => SourcePath.Distance(file.Path, other.Source));
        var options = neighbour?.Options ?? CompileOptions.None;
        var isSameLanguage = Path.GetExtension(neighbour?.Source) == file.Extension;
        return Create(file, options with { IsCpp = options.IsCpp && isSameLanguage }, []);
    }

    private Unit Create(SubmittedFile file, CompileOptions options, List<Compilation> listings) =>
        new(file, options, new(file.Path, Tree, options, Contract), listings)
        {
            LooksLikeTest = LooksLikeTest(file.Path),
        };
}
