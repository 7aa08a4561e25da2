using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Builds a library for each entry of C and C++ sources, from just the files that the entry needs.</summary>
internal sealed class NativeBuild(ScratchFolder folder, Course course)
{
    private readonly IReadOnlyList<CToolchain> compilers = RequireCompilers(course);

    public static bool IsSource(SubmittedFile file) => file.Extension is ".c" or ".cc" or ".cpp" or ".cxx" or ".c++";

    /// <summary>
    /// The sources and headers that define an entry. A call, a prototype or a comment does not. Needs no compiler.
    /// </summary>
    public static IReadOnlyList<SubmittedFile> DeclaringEntries(IReadOnlyList<SubmittedFile> files, Contract contract)
    {
        if (!contract.FitsC() || !files.Any(file => IsSource(file) || SourceTree.IsHeader(file)))
            return [];

        var units = new UnitList(files, contract);
        var defining = units
            .Sources.Concat(units.Headers)
            .Where(unit => contract.Entries().SelectMany(unit.Outline.DefinitionsOf).Any());
        return [.. defining.Select(unit => unit.File).Distinct()];
    }

    /// <exception cref="SubmissionException">No entry builds, or it is unclear which version is meant.</exception>
    public NativeSubmission Compile(IReadOnlyList<SubmittedFile> files)
    {
        var units = new UnitList(files, course.Contract);
        units.Tree.WriteTo(folder);
        Portability.WriteTo(folder);
        Adapter.WriteTo(folder);

        var builds = BuildEntries(units);
        var built = builds.Select(build => build.Built).OfType<BuiltEntry>().ToList();
        var failed = builds.FindAll(build => build.Failure is not null);
        if (built.Count == 0 && failed.Count > 0)
            throw failed[0].Failure!;

        var objects = built.SelectMany(entry => entry.Objects).ToList();
        var libraries = built.ToDictionary(entry => entry.Definition.Entry, entry => entry.Library);
        var needed = built
            .Select(entry => entry.Definition.Origin)
            .Union(objects.SelectMany(item => item.Files))
            .Except(units.Generated)
            .ToList();
        return NativeSubmission.Of(Kind(objects, units), libraries, folder, course) with
        {
            Compiler = objects.Count == 0 ? null : CompilersInWords(objects),
            Searches = builds.ToDictionary(build => build.Entry, Search),
            Failures = failed.ToDictionary(build => build.Entry, build => build.Failure!),
            NeededFiles = needed.FindAll(path => !WasChosenByBuildFile(path, units)),
            Notes = built.Count == 0 ? [] : BuildNotes.Of(units, objects, needed, failed),
            Warnings = compilers[0].IsClang ? Warnings(objects, units.Tree) : null,
            WhyNoWarnings = $"the sheet asks for clang, which is not installed; {CToolchain.HowToInstall}",
        };
    }

    private static IReadOnlyList<CToolchain> RequireCompilers(Course course)
    {
        if (!OperatingSystem.IsWindows() && CToolchain.All(course.Sandbox) is [_, ..] installed)
            return installed;

        throw new HarnessException(
            $"grading C and C++ needs clang or gcc on Linux or macOS; {CToolchain.HowToInstall}"
        );
    }

    private static string CompilersInWords(List<Compiled> objects) =>
        string.Join(" and ", objects.Select(item => item.Recipe.Description).Distinct());

    private static string Kind(List<Compiled> objects, UnitList units)
    {
        var isCpp =
            objects.Count == 0 ? units.Sources.Any(unit => unit.IsCpp) : objects.Exists(item => item.Recipe.IsCpp);
        return isCpp ? "C++ sources" : "C sources";
    }

    private static EntrySearch Search(EntryBuild build)
    {
        static string Described(Definition unfit) => $"{unfit}, in {unfit.Origin}";
        return build.Built?.Definition is { } found
            ? NativeSubmission.Found(build.Entry, $"{found}", [.. found.Departures])
            : new(build.Entry, Callable: false, [.. build.Unfit.Select(Described).Distinct()]);
    }

    /// <summary>Whether, of several versions of a file, the build file plainly names this one.</summary>
    private static bool WasChosenByBuildFile(string path, UnitList units)
    {
        var versions = units.Sources.Where(unit =>
            unit.File.VersionOf is { } first && first == units.Tree[path].VersionOf
        );
        return versions.Least(unit => unit.Standing) is [{ IsListed: true }, ..] chosen
            && chosen.TrueForAll(unit => unit.Path == path);
    }

    private static List<CompilerMessage> Warnings(List<Compiled> objects, SourceTree tree) =>
        CompilerMessage.InOrder(objects.SelectMany(item => new OwnWarnings(item, tree).All));

    private List<EntryBuild> BuildEntries(UnitList units)
    {
        var run = new CompilerRun(units.Tree, folder, course);
        var compiler = new UnitCompiler(compilers, units.Tree, run, course);
        var builder = new EntryBuilder(units, compiler, new(folder, run, course));
        EntryBuild BuildOne(string entry, bool searchAll)
        {
            try
            {
                return builder.Build(entry, searchAll);
            }
            catch (SubmissionException unclear) when (unclear.Code == "ambiguous-files")
            {
                return new(entry) { Failure = unclear };
            }
        }

        List<EntryBuild> BuildAll(bool searchAll) =>
            [.. course.Contract.Entries().Select(entry => BuildOne(entry, searchAll))];

        var builds = BuildAll(searchAll: false);
        if (builds.TrueForAll(build => build.IsAbsent))
            builds = BuildAll(searchAll: true);
        if (builds.TrueForAll(build => build.IsAbsent))
            RequireAllToCompile(units, compiler);

        return builds;
    }

    // An error can hide that a function is the entry.
    private static void RequireAllToCompile(UnitList units, UnitCompiler compiler)
    {
        foreach (var unit in units.Sources.OrderBy(unit => unit.IsDriver))
        {
            if (compiler.Survey(unit).Failure is { } failure)
                throw failure;
        }
    }
}
