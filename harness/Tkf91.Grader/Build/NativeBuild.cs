using Tkf91.Grader.Build.Native;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Builds a library for each entry of C and C++ sources, from just the files that the entry needs.</summary>
internal sealed class NativeBuild(ScratchFolder folder, Course course)
{
    private readonly IReadOnlyList<CToolchain> compilers =
        !OperatingSystem.IsWindows() && CToolchain.All(course.Sandbox) is [_, ..] installed
            ? installed
            : throw new HarnessException(
                $"grading C and C++ needs clang or gcc on Linux or macOS; {CToolchain.HowToInstall}"
            );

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
            Compiler =
                objects.Count == 0
                    ? null
                    : string.Join(" and ", objects.Select(item => item.Recipe.Description).Distinct()),
            Searches = builds.ToDictionary(build => build.Entry, Search),
            Failures = failed.ToDictionary(build => build.Entry, build => build.Failure!),
            NeededFiles = needed.FindAll(path => !WasChosenByBuildFile(path, units)),
            Notes =
                built.Count == 0 ? [] : [.. LeftOut(units, needed, failed), .. CutOut(objects), .. Fallbacks(objects)],
            Warnings = compilers[0].IsClang ? Warnings(objects, units.Tree) : null,
            WhyNoWarnings = $"the sheet asks for clang, which is not installed; {CToolchain.HowToInstall}",
        };
    }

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
            : new(build.Entry, false, [.. build.Unfit.Select(Described).Distinct()]);
    }

    private static bool WasChosenByBuildFile(string path, UnitList units)
    {
        var versions = units.Sources.Where(unit =>
            unit.File.VersionOf is { } first && first == units.Tree[path].VersionOf
        );
        return versions.Least(unit => unit.Standing) is [{ IsListed: true }, ..] chosen
            && chosen.TrueForAll(unit => unit.Path == path);
    }

    private static List<CompilerMessage> Warnings(List<Compiled> objects, SourceTree tree) =>
        [
            .. objects
                .SelectMany(item => new OwnWarnings(item, tree).All)
                .Distinct()
                .OrderBy(warning => warning.File, StringComparer.Ordinal)
                .ThenBy(warning => warning.Line),
        ];

    private static IEnumerable<Finding> LeftOut(UnitList units, List<string> needed, List<EntryBuild> failed)
    {
        bool IsOfFailedEntry(Unit unit) =>
            failed.Exists(build =>
                unit.Outline.DefinitionsOf(build.Entry).Any()
                || build.Failure!.Detail?.Contains($"{unit.Path}, line") == true
            );

        var paths = units
            .Sources.Where(unit => !IsOfFailedEntry(unit))
            .Select(unit => unit.Path)
            .Except(needed)
            .ToList();
        return paths.Count == 0 ? [] : [Finding.FilesLeftOut(paths)];
    }

    private static IEnumerable<Finding> CutOut(List<Compiled> objects) =>
        from item in objects.Where(item => item.CutOut.Count > 0).DistinctBy(item => item.Unit.Path)
        let parts = SafeText.Shorten(string.Join(", ", item.CutOut), 200)
        select Finding.Note(
            "file-left-out",
            $"{item.Unit.Path} was built without these parts, which do not compile here: {parts}."
        );

    private static IEnumerable<Finding> Fallbacks(List<Compiled> objects) =>
        from item in objects.Where(item => item.IsFallback).DistinctBy(item => item.Unit.Path)
        let additions = item.Recipe.IsPortable ? ", with stand-ins for what other compilers offer" : ""
        group item.Unit.Path by item.Recipe.Description + additions into same
        let paths = SafeText.Shorten(string.Join(", ", same), 200)
        select Finding.Note("other-compiler", $"The usual way did not compile {paths}, so it was done by {same.Key}.");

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
        static bool IsAbsent(EntryBuild build) => build is { Built: null, Failure: null, Unfit: [] };

        var builds = BuildAll(searchAll: false);
        if (builds.TrueForAll(IsAbsent))
            builds = BuildAll(searchAll: true);

        // An error can hide that a function is the entry.
        var broken = units
            .Sources.OrderBy(unit => unit.IsDriver)
            .Select(compiler.Survey)
            .Where(survey => survey.Failure is not null);
        return builds.TrueForAll(IsAbsent) && broken.FirstOrDefault() is { } first ? throw first.Failure! : builds;
    }
}
