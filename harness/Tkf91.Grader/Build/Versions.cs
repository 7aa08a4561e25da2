using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build;

/// <summary>Deals with what was handed in more than once. Where that is unclear, it never guesses.</summary>
internal static class Versions
{
    /// <summary>
    /// The files of the folder that is nearest to the top. Deeper ones hold copies, reference assemblies, translations
    /// and code for other systems.
    /// </summary>
    /// <param name="what">The files in words, for the message.</param>
    /// <exception cref="SubmissionException">Several folders are equally near.</exception>
    public static List<SubmittedFile> Outermost(List<SubmittedFile> files, string what)
    {
        var byDepth = files.GroupBy(file => file.Folder).GroupBy(folder => folder.Key.Count('/'));
        var nearest = byDepth.MinBy(depth => depth.Key)!.ToList();
        if (nearest.Count > 1)
            throw SubmissionException.Ambiguous($"Several folders hold {what}", nearest.Select(folder => folder.Key));

        return [.. nearest[0]];
    }

    /// <exception cref="SubmissionException">A needed file is there in several versions.</exception>
    public static void RequireOne(IEnumerable<string> neededPaths, List<SubmittedFile> files)
    {
        var needed = neededPaths.ToHashSet();
        if (files.Find(file => file.VersionOf is not null && needed.Contains(file.Path)) is { } contested)
        {
            var versions = files.Where(file => file.VersionOf == contested.VersionOf).Select(file => file.Path);
            throw SubmissionException.Ambiguous("A file is there in several versions", versions);
        }
    }
}
