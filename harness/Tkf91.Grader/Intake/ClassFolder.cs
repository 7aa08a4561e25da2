using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Intake;

/// <summary>Finds the submissions at a path.</summary>
internal static class ClassFolder
{
    /// <param name="outputs">What the grader writes, which may lie inside the submission.</param>
    public static Submission One(string path, params IEnumerable<string?> outputs)
    {
        var full = FullPath(path);
        return Path.Exists(full)
            ? new(NameOf(Path.GetFileName(full), File.Exists(full)), full, [.. outputs.OfType<string>().Select(FullPath)])
            : throw new InputException($"{path} does not exist; name a submission's folder, archive or file.");
    }

    /// <summary>The submissions in a folder or a zip archive.</summary>
    /// <param name="isPlain">Takes each thing at the top for one submission, whatever its name looks like.</param>
    public static Roster All(string path, string reports, bool isPlain = false)
    {
        if (!Path.Exists(path))
            throw new InputException($"{path} does not exist; name the folder or the zip archive that holds the submissions.");

        // Litter stands for the folder that it is in, so that a student who handed in nothing else is still there.
        var items = (File.Exists(path) ? InZip(path) : FileTree.ListClass(path, [FullPath(reports)]))
            .Select(item => Array.FindIndex(item.Parts, Item.IsLitter) is >= 0 and var depth ? Item.Folder(string.Join('/', item.Parts[..depth])) : item)
            .Where(item => item.Parts.Length > 0 && !IsAboutTheClass(item)).ToList();
        var platform = isPlain ? null : Recognize(items);

        // The download may lie alone in the folder.
        if (!isPlain && platform is null && Directory.Exists(path) && items is [{ Path: var only }] && only.EndsWith(".zip", StringComparison.OrdinalIgnoreCase) && TryDownload(Path.Combine(path, only)) is { } inner)
            return inner;

        var claims = items.Select(item => (Item: item, Claim: platform is { } known ? Platforms.Read(known, item) : null)).ToList();
        var unclaimed = claims.Where(pair => pair.Claim is null).Select(pair => pair.Item).Where(item => platform is null || !item.IsFolder).ToLookup(item => platform is not null && IsDocument(item));
        var wrappers = platform is null && !File.Exists(path) ? 0 : WrapperDepth(items);
        var students = claims.Select(pair => pair.Claim).OfType<Claim>().Concat(unclaimed[false].Where(item => item.Parts.Length > wrappers).Select(item => Plain(item, wrappers)))
            .GroupBy(claim => claim.Key).OrderBy(same => same.First().SubmissionName, StringComparer.Ordinal).ThenBy(same => same.Key, StringComparer.Ordinal).ToList();
        if (students.Count == 0)
            throw new InputException($"{path} holds no submissions; put a folder, archive or file in it for each student.");

        // Names become folders, which some file systems compare without case.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        string Unique(string name) => Enumerable.InfiniteSequence(1, 1).Select(k => k == 1 ? name : $"{SafeText.Shorten(name, 60)} ({k})").First(candidate => taken.Add(ReportFolder.FolderName(candidate)));
        return new(
            [.. students.Select(same => new Submission(Unique(same.First().SubmissionName), () => same.Select(claim => claim.Item)) { Origin = same.Select(claim => claim.Origin).MaxBy(origin => origin?.Late) })],
            platform,
            [.. unclaimed[true].Select(item => item.Path)]);
    }

    private static string FullPath(string path) => Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    private static bool IsAboutTheClass(Item item) => item.Path.ToLowerInvariant() is "readme" or "readme.md" or "readme.txt" or "course.toml" or "adjustments.toml";

    private static bool IsDocument(Item item) => Path.GetExtension(item.Path).ToLowerInvariant() is ".xlsx" or ".xls" or ".ods" or ".csv" or ".txt" or ".pdf" or ".html" or ".md";

    private static Roster? TryDownload(string zip)
    {
        try
        {
            return All(zip, zip) is { Platform: not null } roster ? roster : null;
        }
        catch (InputException)
        {
            // Then it is one student's archive, and its report will say what is wrong with it.
            return null;
        }
    }

    private static List<Item> InZip(string path)
    {
        try
        {
            // It stays open, since each student's files are read when their turn comes.
            var zip = Archives.OpenZip(File.OpenRead(path));
            return zip.Entries.Any(entry => entry.IsEncrypted) ? throw new InputException($"{path} is protected by a password; unpack it, and name the folder.") : [.. Archives.ListZip(zip)];
        }
        catch (Exception error) when (Archives.IsDamage(error) || error is UnauthorizedAccessException)
        {
            throw new InputException($"{path} is not a zip archive that can be read. Download it again, or name a folder. For one submission, use tkf91 check. {error.Message}");
        }
    }

    // Most of the class must be named so, since one student's own folder may happen to look like it.
    private static Platform? Recognize(List<Item> items)
    {
        var tops = items.Where(item => item.Parts.Length > 1 || !IsDocument(item)).GroupBy(item => item.Parts[0]).ToList();
        bool Fits(Platform platform, IEnumerable<Item> top) => top.Where(item => !item.IsFolder && !IsDocument(item)).DefaultIfEmpty(top.Last()).ToList() is var files
            && 2 * files.Count(item => Platforms.Read(platform, item) is not null) > files.Count;
        return Enum.GetValues<Platform>().Where(platform => 2 * tops.Count(top => Fits(platform, top)) > tops.Count).Select(platform => (Platform?)platform).FirstOrDefault();
    }

    // A zip of the class's folder has that folder at its top.
    private static int WrapperDepth(List<Item> items) =>
        items.DistinctBy(item => item.Parts[0]).Count() == 1 && items.Where(item => item.Parts.Length > 1).DistinctBy(item => item.Parts[1]).Count() > 1 ? 1 : 0;

    private static Claim Plain(Item item, int depth)
    {
        var (name, isFile) = (item.Parts[depth], !item.IsFolder && item.Parts.Length == depth + 1);
        return new($"/{name}", NameOf(name, isFile), null, item.Path.StartsWith('/') || name == ".." ? item : item.Below(isFile ? depth : depth + 1));
    }

    private static string NameOf(string name, bool isFile)
    {
        name = isFile ? Path.GetFileNameWithoutExtension(name) : name;
        name = isFile && name.EndsWith(".tar", StringComparison.OrdinalIgnoreCase) ? name[..^4] : name;
        return name.Trim('.').Length > 0 ? name : "submission";
    }
}
