using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>An item of a download, with the student that it belongs to.</summary>
/// <param name="Key">The same for all of one student's items, and for nobody else's.</param>
/// <param name="Item">With its path inside the submission.</param>
internal sealed record Claim(string Key, string SubmissionName, Origin? Origin, Item Item);

/// <summary>How a platform names what it hands out, as seen in one download.</summary>
internal interface IDownloadNames
{
    Platform Platform { get; }

    /// <summary>Null if the item's path is not one that the platform gives.</summary>
    Claim? Read(Item item);

    /// <summary>Whether the rest of the download shows that the platform cannot have given this name.</summary>
    bool IsContradicted(Claim claim);

    /// <summary>The origin of a submission, from those of all its items.</summary>
    Origin Join(IReadOnlyList<Origin> origins);
}

internal static class Platforms
{
    public static string Title(this Platform platform) => platform == Platform.Ilias ? "ILIAS" : $"{platform}";

    /// <summary>
    /// Null unless most of the class is named a platform's way, since one folder may be so by chance.
    /// </summary>
    public static IDownloadNames? Recognize(IReadOnlyList<Item> items)
    {
        var tops = items
            .Where(item => item.Parts.Length > 1 || !FileKinds.IsDocument(item.Path))
            .GroupBy(item => item.Parts[0])
            .ToList();
        IDownloadNames[] known = [new MoodleNames(), new CanvasNames(items), new IliasNames(items)];
        bool FitsMost(IDownloadNames names) => 2 * tops.Count(top => Fits(names, [.. top])) > tops.Count;

        return known.FirstOrDefault(FitsMost);
    }

    /// <summary>Whether most of the files in one thing at the top of the download are named a platform's way.</summary>
    private static bool Fits(IDownloadNames names, List<Item> top)
    {
        var files = top.FindAll(item => !item.IsFolder && !FileKinds.IsDocument(item.Path));
        var telling = files.Count > 0 ? files : [top[^1]];
        var fitting = telling.Count(item => names.Read(item) is { } claim && !names.IsContradicted(claim));
        return 2 * fitting > telling.Count;
    }
}
