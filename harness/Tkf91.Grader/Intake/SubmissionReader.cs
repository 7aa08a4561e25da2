using Tkf91.Grader.Input;

namespace Tkf91.Grader.Intake;

/// <summary>Reads items into memory, so that nothing among them can point outside or change while it is graded.</summary>
internal sealed class SubmissionReader
{
    public const int MaxMegabytes = 128;
    public const int MaxFiles = 10_000;

    private long bytesLeft = MaxMegabytes << 20;
    private int filesLeft = MaxFiles;

    public static SubmissionException TooLarge() => Refusal($"The submission has more than {MaxMegabytes} MB or {MaxFiles:N0} files. Leave out data and build output.");

    /// <summary>The files of an archive, as if they lay in its place.</summary>
    public List<SubmittedFile> Unpack(SubmittedFile archive)
    {
        try
        {
            return [.. Read(Archives.List(archive.Content), archive.Name).Select(file => file with { Path = archive.Folder + file.Path })];
        }
        catch (Exception error) when (Archives.IsDamage(error))
        {
            throw Refusal($"{archive.Name} is damaged, or is not a zip or tar.gz archive. Pack it again.");
        }
    }

    /// <param name="source">What the items are in, for a message.</param>
    public List<SubmittedFile> Read(IEnumerable<Item> items, string source)
    {
        var (files, links) = (new Dictionary<string, SubmittedFile>(), new List<(string Path, string Target)>());
        foreach (var item in items)
        {
            var parts = item.Parts;
            if (item.Path is ['/', ..] or [_, ':', '/', ..] || parts.Contains("..") || item.Path.Contains('\0'))
                throw Refusal($"{source} has an entry that points outside it: {item.Path}. Pack the folder again from inside.");
            if (parts.Length == 0 || parts.Any(Item.IsLitter) || parts.AsSpan(..^1).Contains("obj"))
                continue;
            if (filesLeft-- == 0)
                throw TooLarge();

            var path = string.Join('/', parts) + (item.IsFolder ? "/" : "");
            if (item.LinkTarget is { } target)
                links.Add((path, Resolve(parts, target) ?? throw Refusal($"{source} has a link that points outside it: {path}. Remove the link, or put the file itself there.")));
            else
                Add(files, path, item.Open);
        }

        // A link to a file is a copy of it. One to a folder could loop, and is left out.
        foreach (var (path, target) in links.Where(link => files.ContainsKey(link.Target)))
            Add(files, path, () => new MemoryStream(files[target].Content));
        return [.. files.Values];
    }

    private static SubmissionException Refusal(string message) => new("unreadable", message);

    private static string? Resolve(string[] link, string target)
    {
        var place = new Stack<string>(link[..^1]);
        foreach (var part in target.Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
                place.Push(part);
            else if (!place.TryPop(out _))
                return null;
        }

        return target is ['/' or '\\', ..] or [_, ':', ..] ? null : string.Join('/', place.Reverse());
    }

    private void Add(Dictionary<string, SubmittedFile> files, string path, Func<Stream> open)
    {
        using var content = open();
        var bytes = content.ReadUpTo(bytesLeft) ?? throw TooLarge();
        bytesLeft -= bytes.Length;
        if (files.TryGetValue(path, out var other) && !other.Content.AsSpan().SequenceEqual(bytes))
            throw SubmissionException.Ambiguous("Two different files have the same name", [path]);
        files[path] = new(path, bytes);
    }
}
