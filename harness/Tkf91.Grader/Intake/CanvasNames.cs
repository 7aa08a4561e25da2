using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>Canvas's flat download. Where one file's name can be read in several ways, the others decide.</summary>
internal sealed class CanvasNames : IDownloadNames
{
    // Feedback comes back under the name of one of the student's files. These show it best.
    private static readonly string[] BestForFeedback =
    [
        ".html",
        ".htm",
        ".zip",
        ".pdf",
        ".md",
        ".txt",
        ".cs",
        ".c",
        ".cpp",
        ".h",
        ".gz",
        ".tgz",
        ".7z",
        ".docx",
    ];

    private readonly Dictionary<string, CanvasFileName> chosen;
    private readonly HashSet<string> contradicted;

    public CanvasNames(IReadOnlyList<Item> items)
    {
        var fileNames = items.Where(MayBeAttachment).Select(item => item.Name).Distinct();
        var readings = fileNames
            .Select(name => KeyValuePair.Create(name, CanvasFileName.Readings(name)))
            .Where(file => file.Value.Count > 0)
            .ToDictionary();
        var all = readings.Values.ToList();
        chosen = readings.ToDictionary(file => file.Key, file => Choose(file.Value, all));
        contradicted = ContradictedPrefixes([.. chosen.Values]);
    }

    public Platform Platform => Platform.Canvas;

    public Claim? Read(Item item)
    {
        if (!MayBeAttachment(item) || !chosen.TryGetValue(item.Name, out var file))
            return null;

        var origin = new Origin(Platform, file.Id, file.Name, file.Late, file.Prefix) { File = file.File };
        var key = $"{item.Parent}{file.Name}_{file.Id}";
        return new(key, $"{file.Name} ({file.Id})", origin, item with { Path = file.File });
    }

    public bool IsContradicted(Claim claim) => contradicted.Contains(claim.Origin!.FeedbackPrefix);

    public Origin Join(IReadOnlyList<Origin> origins)
    {
        var best = origins.OrderBy(FeedbackRank).ThenBy(origin => origin.File, StringComparer.Ordinal).First();
        return best with { Late = origins.Any(origin => origin.Late) };
    }

    private static HashSet<string> ContradictedPrefixes(List<CanvasFileName> files)
    {
        // An id is one person's, and so is an attachment.
        var namesById = files.ToLookup(file => file.Id, file => file.Name);
        var idsByAttachment = files.Where(IsUpload).ToLookup(file => file.Attachment, file => file.Id);
        bool IsShared(CanvasFileName file) =>
            AreSeveral(namesById[file.Id]) || AreSeveral(idsByAttachment[file.Attachment]);

        // Canvas gives a person's second upload of a file another name.
        var uploads = files.ToLookup(file => (file.Id, file.File), file => file.Attachment);
        bool IsRepeated(CanvasFileName file) => AreSeveral(uploads[(file.Id, file.File)]);

        var contradicted = HaveOneTitle(files)
            ? files
            : files.Where(file => IsShared(file) || IsRepeated(file) || IsSheetNumber(file));
        return [.. contradicted.Select(file => file.Prefix)];
    }

    // As in sheet_3_matriculation_name.zip, where what would be the only student is the title of everybody's work.
    private static bool HaveOneTitle(List<CanvasFileName> files)
    {
        if (files.Count < 2 || AreSeveral(files.Select(file => file.Id)))
            return false;

        return files[0].Id.Length <= 2 || files.TrueForAll(file => FileKinds.IsArchive(file.File));
    }

    private static int FeedbackRank(Origin origin)
    {
        // A typed text is no attachment, so it has no id to send feedback to.
        if (origin.FeedbackPrefix.EndsWith($"_{origin.Id}_", StringComparison.Ordinal))
            return int.MaxValue;

        var rank = Array.IndexOf(BestForFeedback, FileKinds.Extension(origin.File!));
        return rank >= 0 ? rank : BestForFeedback.Length;
    }

    private static bool MayBeAttachment(Item item) => !item.IsFolder && item.Parts.Length <= 2;

    private static bool IsUpload(CanvasFileName file) => file.Attachment != "";

    private static bool AreSeveral(IEnumerable<string> values) => values.Distinct().Skip(1).Any();

    // As in name_matriculation_3_work.zip. A Canvas with thousands of users has more than a hundred files.
    private static bool IsSheetNumber(CanvasFileName file) =>
        file.Name != "anon" && file.Id.Length >= 5 && file.Attachment.Length is 1 or 2;

    private static CanvasFileName Choose(List<CanvasFileName> readings, List<List<CanvasFileName>> all)
    {
        if (readings is [var only])
            return only;

        var certain = all.Where(other => other.Count == 1).Select(other => other[0]).Where(IsUpload).ToList();
        if (certain.Count > 0)
            return readings.MinBy(reading => certain.Min(other => Distance(reading, other)))!;

        // Without such examples, a short number ends a name, as does one that alone tells several students apart.
        var idsByName = all.SelectMany(other => other).ToLookup(other => other.Name, other => other.Id);
        bool EndsName(CanvasFileName reading) => reading.Id.Length <= 2 || AreSeveral(idsByName[reading.Name]);

        return readings.Find(reading => !EndsName(reading)) ?? readings[^1];
    }

    // One assignment's attachments were made within weeks, so their ids lie close together. Those of users vary more.
    private static double Distance(CanvasFileName first, CanvasFileName second)
    {
        static double Magnitude(string number) => double.TryParse(number, out var value) ? Math.Log10(1 + value) : 0;
        var attachments = Math.Abs(Magnitude(first.Attachment) - Magnitude(second.Attachment));
        var users = Math.Abs(Magnitude(first.Id) - Magnitude(second.Id));
        return (4 * attachments) + users;
    }
}
