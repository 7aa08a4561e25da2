using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Build.Native;

/// <summary>Tells a student where the build of C or C++ sources differed from what they would expect.</summary>
internal static class BuildNotes
{
    private const int LongestList = 200;

    /// <param name="objects">Those that were linked.</param>
    /// <param name="needed">The paths of the files that went into them.</param>
    public static List<Finding> Of(
        UnitList units,
        List<Compiled> objects,
        List<string> needed,
        List<EntryBuild> failed
    ) => [.. LeftOut(units, needed, failed), .. CutOut(objects), .. Fallbacks(objects)];

    private static IEnumerable<Finding> LeftOut(UnitList units, List<string> needed, List<EntryBuild> failed)
    {
        var others = units.Sources.Where(unit => !failed.Exists(build => IsPartOf(build, unit)));
        var paths = others.Select(unit => unit.Path).Except(needed).ToList();
        return paths.Count == 0 ? [] : [Finding.FilesLeftOut(paths)];
    }

    private static bool IsPartOf(EntryBuild failed, Unit unit) =>
        unit.Outline.DefinitionsOf(failed.Entry).Any()
        || failed.Failure!.Detail?.Contains($"{unit.Path}, line") == true;

    private static IEnumerable<Finding> CutOut(List<Compiled> objects)
    {
        foreach (var item in objects.Where(item => item.CutOut.Count > 0).DistinctBy(item => item.Unit.Path))
        {
            var parts = Listed(item.CutOut);
            var message = $"{item.Unit.Path} was built without these parts, which do not compile here: {parts}.";
            yield return Finding.Note("file-left-out", message);
        }
    }

    private static IEnumerable<Finding> Fallbacks(List<Compiled> objects)
    {
        var unusual = objects.Where(item => item.IsFallback).DistinctBy(item => item.Unit.Path);
        foreach (var paths in unusual.GroupBy(item => InWords(item.Recipe), item => item.Unit.Path))
        {
            var message = $"The usual way did not compile {Listed(paths)}, so it was done by {paths.Key}.";
            yield return Finding.Note("other-compiler", message);
        }
    }

    private static string InWords(Recipe recipe) =>
        recipe.IsPortable ? $"{recipe.Description}, with stand-ins for what other compilers offer" : recipe.Description;

    private static string Listed(IEnumerable<string> names) => SafeText.Shorten(string.Join(", ", names), LongestList);
}
