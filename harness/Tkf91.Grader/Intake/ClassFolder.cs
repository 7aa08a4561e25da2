using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Intake;

/// <summary>Finds the submissions at a path.</summary>
internal static class ClassFolder
{
    /// <param name="outputs">What the grader writes, which may lie inside the submission.</param>
    public static Submission One(string path, params IEnumerable<string?> outputs)
    {
        var full = FullPath(path);
        if (!Path.Exists(full))
            throw new InputException($"{path} does not exist; name a submission's folder, archive or file.");

        var name = NameOf(Path.GetFileName(full), isFile: File.Exists(full));
        return new(name, full, [.. outputs.OfType<string>().Select(FullPath)]);
    }

    /// <summary>The submissions in a folder or an archive.</summary>
    /// <param name="isPlain">Takes each thing at the top for one submission, whatever its name looks like.</param>
    public static Roster All(string path, string reports, bool isPlain = false)
    {
        if (!Path.Exists(path))
        {
            throw new InputException(
                $"{path} does not exist; name the folder or the zip archive that holds the submissions."
            );
        }

        var isArchive = File.Exists(path);
        var listed = isArchive ? ClassArchive.List(path) : FileTree.ListClass(path, leftOut: [FullPath(reports)]);
        var items = listed
            .Select(WithoutLitter)
            .Where(item => item.Parts.Length > 0 && !IsAboutTheClass(item))
            .ToList();
        var names = isPlain ? null : Platforms.Recognize(items);
        if (names is null && !isPlain && !isArchive && DownloadAlone(path, items) is { } download)
            return download;

        var wrappers = isArchive ? WrapperDepth(items) : 0;
        var roster = names is null ? OfPlain(items, wrappers) : OfDownload(items, names);
        if (roster.Submissions.Count > 0)
            return roster;

        throw new InputException($"{path} holds no submissions; put a folder, archive or file in it for each student.");
    }

    private static Roster OfPlain(List<Item> items, int wrappers)
    {
        var claims = items.Where(item => item.Parts.Length > wrappers).Select(item => Plain(item, wrappers));
        return new(Gather([.. claims], names: null), Platform: null, Strays: []);
    }

    private static Roster OfDownload(List<Item> items, IDownloadNames names)
    {
        var read = items.Select(item => (Item: item, Claim: names.Read(item))).ToList();
        var claims = read.Select(one => one.Claim).OfType<Claim>().ToList();

        // What the instructor added lies beside the students, inside the folders that hold those.
        var shared = read.Where(one => one.Claim is not null).SelectMany(one => FoldersOf(one.Item)).ToHashSet();
        var strays = new List<string>();
        foreach (var (item, _) in read.Where(one => one.Claim is null && !one.Item.IsFolder))
        {
            if (FileKinds.IsDocument(item.Path))
                strays.Add(item.Path);
            else
                claims.Add(Plain(item, depth: FoldersOf(item).TakeWhile(shared.Contains).Count()));
        }

        return new(Gather(claims, names), names.Platform, strays);
    }

    private static IEnumerable<string> FoldersOf(Item item)
    {
        var parts = item.Parts;
        return Enumerable.Range(1, parts.Length - 1).Select(depth => string.Join('/', parts[..depth]));
    }

    private static List<Submission> Gather(List<Claim> claims, IDownloadNames? names)
    {
        var students = claims
            .GroupBy(claim => claim.Key)
            .OrderBy(same => same.First().SubmissionName, StringComparer.Ordinal)
            .ThenBy(same => same.Key, StringComparer.Ordinal);

        // Names become folders, which some file systems compare without case.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var submissions = new List<Submission>();
        foreach (var same in students)
        {
            var name = TakeFreeName(same.First().SubmissionName, taken);

            var origins = same.Select(claim => claim.Origin).OfType<Origin>().ToList();
            var origin = origins.Count > 0 ? names!.Join(origins) : null;
            submissions.Add(new(name, () => same.Select(claim => claim.Item)) { Origin = origin });
        }

        return submissions;
    }

    private static string TakeFreeName(string given, HashSet<string> takenFolders)
    {
        var name = given;
        for (var number = 2; takenFolders.Contains(ReportPaths.FolderName(name)); number++)
            name = $"{SafeText.Shorten(given, 60)} ({number})";

        takenFolders.Add(ReportPaths.FolderName(name));
        return name;
    }

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    // Litter stands for the folder that it is in, so that a student who handed in nothing else is still there.
    private static Item WithoutLitter(Item item)
    {
        var parts = item.Parts;
        var depth = Array.FindIndex(parts, Item.IsLitter);
        return depth < 0 ? item : Item.Folder(string.Join('/', parts[..depth]));
    }

    private static bool IsAboutTheClass(Item item) =>
        item.Path.ToLowerInvariant() is "readme" or "readme.md" or "readme.txt" or "course.toml" or "adjustments.toml";

    /// <summary>The class in a platform's download, if the folder holds that and nothing else.</summary>
    private static Roster? DownloadAlone(string folder, List<Item> items)
    {
        if (items is not [{ IsFolder: false } only] || !FileKinds.IsArchive(only.Path))
            return null;

        try
        {
            var archive = Path.Combine(folder, only.Path);
            var roster = All(archive, reports: archive);
            return roster.Platform is null ? null : roster;
        }
        catch (InputException)
        {
            // Then it is one student's archive, and its report will say what is wrong with it.
            return null;
        }
    }

    // An archive of the class's folder has that folder at its top.
    private static int WrapperDepth(List<Item> items)
    {
        var paths = items.ConvertAll(item => item.Parts);
        var hasOneTop = paths.DistinctBy(parts => parts[0]).Count() == 1;
        var holdsSeveral = paths.Where(parts => parts.Length > 1).DistinctBy(parts => parts[1]).Count() > 1;
        return hasOneTop && holdsSeveral ? 1 : 0;
    }

    /// <summary>Gives an item to the student who is named by the part of its path at this depth.</summary>
    private static Claim Plain(Item item, int depth)
    {
        var name = item.Parts[depth];
        var isFile = !item.IsFolder && item.Parts.Length == depth + 1;
        var pointsOutside = item.Path.StartsWith('/') || name == "..";
        var foldersAbove = isFile ? depth : depth + 1;
        var inside = pointsOutside ? item : item.Below(foldersAbove);
        var key = $"/{string.Join('/', item.Parts[..(depth + 1)])}";
        return new(key, NameOf(name, isFile), Origin: null, inside);
    }

    private static string NameOf(string name, bool isFile)
    {
        if (isFile)
            name = FileKinds.Stem(name);
        return name.Trim('.').Length > 0 ? name : "submission";
    }
}
