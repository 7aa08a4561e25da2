using System.Text.RegularExpressions;

namespace Tkf91.Grader.Intake;

internal enum Platform
{
    Moodle,
    Canvas,
    Ilias,
}

/// <summary>Whose a submission is, on the platform that it came from.</summary>
/// <param name="Id">Null for a Moodle team that has none.</param>
/// <param name="FeedbackPrefix">What the platform expects before the name of a file of feedback.</param>
internal sealed record Origin(Platform Platform, string? Id, string Name, bool Late, string FeedbackPrefix);

/// <summary>An item of a download, with the student that it belongs to.</summary>
/// <param name="Key">The same for all of one student's items, and for nobody else's.</param>
/// <param name="Item">With its path inside the submission.</param>
internal sealed record Claim(string Key, string SubmissionName, Origin? Origin, Item Item);

/// <summary>The names that learning platforms give to what they hand out.</summary>
internal static partial class Platforms
{
    public static string Title(this Platform platform) => platform == Platform.Ilias ? "ILIAS" : $"{platform}";

    /// <summary>Null if the item's path is not one that the platform gives.</summary>
    public static Claim? Read(Platform platform, Item item)
    {
        var parts = item.Parts;
        foreach (var (depth, part) in parts.Index())
        {
            var isFolder = item.IsFolder || depth < parts.Length - 1;
            var claim = platform switch
            {
                Platform.Moodle => FromMoodle(part, isFolder, item.Below(depth + 1)),
                Platform.Canvas when !isFolder && depth <= 1 => FromCanvas(part, item),
                Platform.Ilias when isFolder && IliasFolder().Match(part) is { Success: true } match =>
                    new(string.Join('/', parts[..(depth + 1)]), part, new(platform, match.Groups["id"].Value, part, false, $"{string.Join('/', parts[..(depth + 1)])}/"), item.Below(depth + 1)),
                _ => null,
            };
            if (claim is not null)
                return claim;
        }

        return null;
    }

    private static Claim? FromMoodle(string part, bool isFolder, Item inside)
    {
        if (MoodleName().Match(part) is not { Success: true } match)
            return null;

        var (name, id, file) = (match.Groups["name"].Value, match.Groups["id"].Success ? match.Groups["id"].Value : null, match.Groups["file"].Value);
        var feedback = $"{match.Groups["student"].Value}_assignsubmission_file{(!isFolder ? "_" : part.EndsWith('_') ? "_/" : "/")}";
        var path = file.Length == 0 ? inside.Path : isFolder ? $"{file}/{inside.Path}" : file;
        return new(match.Groups["student"].Value, id is null ? name : $"{name} ({id})", new(Platform.Moodle, id, name, false, feedback), inside with { Path = path });
    }

    private static Claim? FromCanvas(string part, Item item)
    {
        if (CanvasName().Match(part) is not { Success: true } match)
            return null;

        var (name, id, file) = (match.Groups["name"].Value, match.Groups["id"].Value, match.Groups["file"]);
        return new(id, $"{name} ({id})", new(Platform.Canvas, id, name, match.Groups["late"].Success, part[..file.Index]), item with { Path = file.Value });
    }

    [GeneratedRegex(@"^(?<student>(?<name>.*?)(_(?<id>[0-9]+))?)_assignsubmission_[a-z]+(_(?<file>.*))?$", RegexOptions.Singleline)]
    private static partial Regex MoodleName();

    // Text and links have no attachment id, and an anonymous id has letters. A short number before two long ones ends a name such as team_1.
    [GeneratedRegex(@"^((?<late>LATE_)?(?<name>anon)_(?<id>[A-Za-z0-9]+)|(?<name>.*?(_[0-9]{1,2}(?=_[0-9]{3,}_[0-9]{3,}_))?)(?<late>_(LATE|late))?_(?<id>[0-9]+))_([0-9]+_(?<file>.+)|(?<file>(text|link)\.html))$", RegexOptions.Singleline)]
    private static partial Regex CanvasName();

    [GeneratedRegex(@"^.+_.+_.+_(?<id>[0-9]+)$", RegexOptions.Singleline)]
    private static partial Regex IliasFolder();
}
