namespace Tkf91.Grader.Intake;

/// <summary>Puts the contents of a submission's archives in their place, as deep as it takes to find code.</summary>
internal sealed class Unpacking : IDisposable
{
    private const int DeepestArchive = 4;

    // The files that lie in no archive count as one upload.
    private const int LooseFiles = -1;

    private readonly UploadNames names;
    private readonly Omissions omissions;
    private readonly ArchiveOpener opener;

    // For each file of an upload that holds code, when there are several such uploads: which one.
    private readonly Dictionary<string, int> uploadOf = [];

    public Unpacking(UploadNames names, Omissions omissions)
    {
        this.names = names;
        this.omissions = omissions;
        opener = new(names, MayBeWork, omissions);
    }

    /// <summary>The items stay readable until this is disposed.</summary>
    public List<Item> Expand(IEnumerable<Item> given, bool isFromPlatform)
    {
        var items = new Listing("The submission", MayBeWork, omissions).Clean(given);

        // On a platform, each upload was handed in on purpose. In a folder, an archive beside the code is a backup.
        if (isFromPlatform && HasCode(items))
        {
            var uploads = opener.Open(items.Where(item => item.Parent == "" && IsNamedAsArchive(item)));
            items = Replace(items, uploads.FindAll(upload => AddsCode(upload, items) || IsHeader(upload)));
        }

        for (var depth = 0; depth < DeepestArchive && !HasCode(items); depth++)
        {
            var found = opener.Open(items.Where(MayBeArchive).OrderByDescending(IsNamedAsArchive));
            var anyCode = found.Exists(archive => HasCode(archive.Items));
            items = Replace(items, found.FindAll(archive => anyCode ? HoldsSources(archive) : MayLeadToWork(archive)));
        }

        var reason = HasCode(items) ? "the code is elsewhere" : "it holds no code, or lies too deep in other archives";
        foreach (var archive in items.Where(item => IsNamedAsArchive(item) && !item.Parts.Contains("bin")))
            omissions.Add(archive.Path, $"Not unpacked, since {reason}");

        return WithoutClashes(items);
    }

    /// <summary>For each source that differs from one of its name in another upload, the path of the first.</summary>
    public Dictionary<string, string> Rivals(List<(Item Item, byte[] Content)> files)
    {
        var sources = files.Where(file => uploadOf.ContainsKey(file.Item.Path) && IsSource(file.Item));
        var rivals = new Dictionary<string, string>();
        foreach (var same in sources.GroupBy(file => file.Item.Name))
        {
            var uploads = same.GroupBy(file => uploadOf[file.Item.Path], file => file.Content).ToList();
            foreach (var (item, content) in same)
            {
                var isInEveryUpload = uploads.TrueForAll(upload => upload.Any(other => other.SequenceEqual(content)));
                if (!isInEveryUpload)
                    rivals[item.Path] = same.First().Item.Path;
            }
        }

        return rivals;
    }

    public void Dispose() => opener.Dispose();

    private static bool IsHeader(OpenedArchive archive) =>
        archive.IsOneFile && FileKinds.IsHeader(archive.Items[0].Path);

    private static bool IsNamedAsArchive(Item item) => FileKinds.IsArchive(item.Path);

    private static bool MayBeArchive(Item item) => !item.IsFolder && !FileKinds.IsBuildText(item.Path);

    // A document or a compressed data file stays as it is. A program in another language is no code to us.
    private static bool MayLeadToWork(OpenedArchive archive)
    {
        if (archive.IsOneFile)
            return archive.Items.Exists(item => FileKinds.IsBuildText(item.Path) || IsNamedAsArchive(item));

        return IsNamedAsArchive(archive.Item) || FileKinds.Extension(archive.Item.Path) == "";
    }

    // No disk holds a file and a folder of one name.
    private List<Item> WithoutClashes(List<Item> items)
    {
        var parents = items.Select(item => item.Parent).Distinct();
        var folders = parents
            .SelectMany(parent => Item.FolderEnds($"{parent}/").Select(end => parent[..end]))
            .ToHashSet();
        var clashes = items.ToLookup(item => folders.Contains($"{item.Path}/"));
        foreach (var file in clashes[true])
            omissions.Add(file.Path, "Left out, since a folder has the same name");
        return [.. clashes[false]];
    }

    private bool MayBeWork(string path) => names.IsCode(path) || FileKinds.IsArchive(path);

    private bool IsSource(Item item) => names.IsCode(item.Path) || FileKinds.IsHeader(item.Path);

    private bool HoldsSources(OpenedArchive archive) => archive.Items.Exists(IsSource);

    // A source that was saved as text counts only where no other file serves.
    private bool HasCode(List<Item> items) =>
        items.Exists(item => names.IsCode(item.Path) && !names.IsSavedAsText(item.Path));

    // Many students upload their sources, and to be safe an archive of the whole project as well.
    private bool AddsCode(OpenedArchive upload, List<Item> loose)
    {
        List<(Item Item, byte[] Content)> Code(IEnumerable<Item> items)
        {
            // This is only a look, so what it leaves out is not worth a note.
            var reader = new SubmissionReader(names.IsCode, new Omissions());
            return reader.Read([.. items.Where(item => names.IsCode(item.Path))]);
        }

        try
        {
            var known = Code(loose);
            var packed = Code(upload.Items.Where(item => !item.Parts.Contains("bin")));
            return packed.Exists(file => !known.Exists(other => other.Content.SequenceEqual(file.Content)));
        }
        catch (SubmissionException)
        {
            omissions.Add(upload.Item.Path, "Not unpacked, since it cannot be read");
            return false;
        }
    }

    /// <summary>The items, with the contents of these archives instead of the archives.</summary>
    private List<Item> Replace(List<Item> items, List<OpenedArchive> archives)
    {
        var rest = items.Except(archives.Select(archive => archive.Item)).ToList();
        var distinct = archives.DistinctBy(archive => archive.Checksum).ToList();
        var withCode = distinct.FindAll(archive => !archive.IsOneFile && HasCode(archive.Items));
        var areRivals = withCode.Count + (HasCode(rest) ? 1 : 0) > 1;
        if (areRivals)
        {
            RequireSources(rest, withCode);
            foreach (var item in rest)
                uploadOf[item.Path] = LooseFiles;
        }

        // Apart from one another they are like folders, among which the build finds the entry or finds two.
        var stayApart = areRivals || (withCode.Count == 0 && distinct.Count > 1);
        var expanded = new List<Item>(rest);
        foreach (var (index, archive) in distinct.Index())
        {
            var folder = stayApart && !archive.IsOneFile ? $"{archive.Item.Path}/" : archive.Item.Parent;
            foreach (var item in archive.Items)
            {
                var path = folder + item.Path;
                expanded.Add(item with { Path = path });
                if (areRivals)
                    uploadOf[path] = index;
            }
        }

        return expanded;
    }

    /// <summary>
    /// Sources can be compared by what they declare. With a library or a program's manifest there is no telling
    /// whether it is the same work.
    /// </summary>
    private void RequireSources(List<Item> loose, List<OpenedArchive> archives)
    {
        bool IsSourceText(Item item) =>
            names.IsCode(item.Path) && !FileKinds.IsLibrary(item.Path) && FileKinds.Extension(item.Path) != ".toml";
        bool IsManifest(Item item) => names.IsCode(item.Path) && FileKinds.Extension(item.Path) == ".toml";

        var uploads = archives.Select(archive => archive.Items).Append(loose).Where(HasCode).ToList();
        if (uploads.TrueForAll(upload => upload.Exists(IsSourceText) && !upload.Exists(IsManifest)))
            return;

        var paths = loose.Where(item => names.IsCode(item.Path)).Concat(archives.Select(archive => archive.Item));
        throw SubmissionException.Ambiguous("Several uploads hold code", paths.Select(item => item.Path));
    }
}
