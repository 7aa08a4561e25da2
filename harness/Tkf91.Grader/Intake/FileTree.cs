namespace Tkf91.Grader.Intake;

/// <summary>
/// Lists a folder on disk without its litter. A link is never followed, since it could lead to another student's work.
/// </summary>
internal static class FileTree
{
    /// <summary>The name of the item that stands for the content of a folder that could not be listed.</summary>
    public const string Unlisted = "?";

    /// <param name="leftOut">Full paths of the grader's own output.</param>
    public static IEnumerable<Item> List(string path, IReadOnlyCollection<string> leftOut) =>
        Directory.Exists(path)
            ? Inside(new(path), "", leftOut, followsLinks: false)
            : [OfFile(new(path), Path.GetFileName(path))];

    /// <summary>The links directly in a class's folder are the instructor's own, so those are followed.</summary>
    public static IEnumerable<Item> ListClass(string path, IReadOnlyCollection<string> leftOut) =>
        Inside(new(path), "", leftOut, followsLinks: true);

    private static IEnumerable<Item> Inside(
        DirectoryInfo folder,
        string prefix,
        IReadOnlyCollection<string> leftOut,
        bool followsLinks
    )
    {
        // A folder that cannot be listed is a fault for its student alone, so it is raised only when that student's
        // files are read.
        var children = ChildrenOf(folder, out var error);
        if (error is not null)
            yield return new(prefix + Unlisted, () => throw error);

        foreach (var child in children)
        {
            if (Item.IsLitter(child.Name) || leftOut.Contains(child.Info.FullName))
                continue;

            var path = prefix + child.Name;
            if (child.IsLink && !followsLinks)
            {
                yield return OfLink(child.Info, path, folder);
            }
            else if (child.Info is FileInfo file)
            {
                yield return OfFile(file, path);
            }
            else
            {
                yield return Item.Folder(path);

                // Directly in a class's folder, obj is a student's name. Anywhere else it is build output.
                if (child.Name == "obj" && !followsLinks)
                    continue;

                foreach (var item in Inside((DirectoryInfo)child.Info, $"{path}/", leftOut, followsLinks: false))
                    yield return item;
            }
        }
    }

    private static List<Child> ChildrenOf(DirectoryInfo folder, out Exception? error)
    {
        try
        {
            var found = folder.GetFileSystemInfos();
            var children = found
                .Where(info => !HasLegacyName(info))
                .Select(info => new Child(info.Name, info, IsLink: info.LinkTarget is not null))
                .ToList();
            if (children.Count < found.Length)
                children.AddRange(LegacyNames.In(folder).Select(one => new Child(one.Name, one.Info, IsLink: false)));

            error = null;
            return children;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            error = failure;
            return [];
        }
    }

    // .NET puts U+FFFD for bytes that are no UTF-8, and then cannot find the file by that name.
    private static bool HasLegacyName(FileSystemInfo info) =>
        info.Name.Contains('\uFFFD') && !Path.Exists(info.FullName);

    private static Item OfLink(FileSystemInfo link, string path, DirectoryInfo folder)
    {
        var target = link.LinkTarget!;
        var fromFolder = Path.IsPathRooted(target) ? Path.GetRelativePath(folder.FullName, target) : target;
        return new(path, () => Stream.Null) { LinkTarget = fromFolder };
    }

    private static Item OfFile(FileInfo file, string path)
    {
        // Pipes and devices have no length, and opening one could block for ever.
        Stream Open() => file.Length == 0 ? Stream.Null : file.OpenRead();
        return new(path, Open) { Length = LengthOf(file), Stamp = file.LastWriteTimeUtc.Ticks };
    }

    // A link comes here only if it is the user's own. Its length is that of its text, so the file must be asked.
    private static long LengthOf(FileInfo file)
    {
        try
        {
            if (file.LinkTarget is null)
                return file.Length;

            using var target = file.OpenRead();
            return target.Length;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            // Reading it will tell what is wrong.
            return 0;
        }
    }

    private sealed record Child(string Name, FileSystemInfo Info, bool IsLink);
}
