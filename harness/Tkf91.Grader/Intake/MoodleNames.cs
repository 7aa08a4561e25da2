using System.Text.RegularExpressions;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>
/// <c>Name_7_assignsubmission_file/a.c</c>, or with folders off <c>Name_7_assignsubmission_file_a.c</c>.
/// </summary>
internal sealed partial class MoodleNames : IDownloadNames
{
    public Platform Platform => Platform.Moodle;

    public Claim? Read(Item item)
    {
        var parts = item.Parts;
        var depth = Array.FindIndex(parts, part => part.Contains("_assignsubmission_") && Pattern().IsMatch(part));
        if (depth < 0)
            return null;

        var groups = Pattern().Match(parts[depth]).Groups;
        var student = groups["student"].Value;
        var name = groups["name"].Value;
        var id = groups["id"].Success ? groups["id"].Value : null;

        var isFolder = item.IsFolder || depth < parts.Length - 1;
        var feedbackPrefix = $"{student}_assignsubmission_file{Ending(parts[depth], isFolder)}";
        var origin = new Origin(Platform, id, name, Late: false, feedbackPrefix);

        var inside = item.Below(depth + 1);
        if (groups["file"].Value is { Length: > 0 } file)
            inside = inside with { Path = isFolder ? $"{file}/{inside.Path}" : file };

        var key = string.Join('/', [.. parts[..depth], student]);
        return new(key, id is null ? name : $"{name} ({id})", origin, inside);
    }

    public bool IsContradicted(Claim claim) => false;

    public Origin Join(IReadOnlyList<Origin> origins) => origins[0];

    // Feedback goes back in the form in which the download came.
    private static string Ending(string name, bool isFolder)
    {
        if (!isFolder)
            return "_";

        return name.EndsWith('_') ? "_/" : "/";
    }

    [GeneratedRegex(
        "^(?<student>(?<name>.*?)(_(?<id>[0-9]+))?)_assignsubmission_[a-z]+(_(?<file>.*))?$",
        RegexOptions.Singleline
    )]
    private static partial Regex Pattern();
}
