using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Copies;

internal static class GradedSources
{
    /// <param name="needed">The paths that the entries need. Where the build cannot tell, all sources count.</param>
    public static List<SourceText> Among(IEnumerable<SubmittedFile> files, IReadOnlyList<string> needed)
    {
        var sources = files.Where(file => SourceLanguage.Of(file.Path) is not null && !file.IsIn("cmakefiles"));
        var graded = needed.Count == 0 ? sources : sources.IntersectBy(needed, file => file.Path);
        return [.. graded.Select(file => new SourceText(file.Path, TextFile.Decode(file.Content)))];
    }
}
