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
        var (children, error) = Children(folder);
        if (error is not null)
            yield return new(prefix + Unlisted, () => throw error);

        foreach (
            var (name, child, isLink) in children.Where(child =>
                !Item.IsLitter(child.Name) && !leftOut.Contains(child.Info.FullName)
            )
        )
        {
            if (isLink && !followsLinks)
            {
                var target = child.LinkTarget!;
                yield return new(prefix + name, () => Stream.Null)
                {
                    LinkTarget = Path.IsPathRooted(target) ? Path.GetRelativePath(folder.FullName, target) : target,
                };
            }
            else if (child is FileInfo file)
            {
                yield return OfFile(file, prefix + name);
            }
            else
            {
                yield return Item.Folder(prefix + name);
                foreach (
                    var item in name == "obj" && !followsLinks
                        ? []
                        : Inside((DirectoryInfo)child, $"{prefix}{name}/", leftOut, followsLinks: false)
                )
                {
                    yield return item;
                }
            }
        }
    }

    // A folder that cannot be listed is a fault for its student alone, so it is raised only when that student's files
    // are read.
    private static (List<(string Name, FileSystemInfo Info, bool IsLink)> Children, Exception? Error) Children(
        DirectoryInfo folder
    )
    {
        try
        {
            var found = folder
                .GetFileSystemInfos()
                .ToLookup(child => child.Name.Contains('\uFFFD') && !Path.Exists(child.FullName));
            return (
                [
                    .. found[false].Select(child => (child.Name, child, child.LinkTarget is not null)),
                    .. found[true].Any() ? LegacyNames.In(folder).Select(child => (child.Name, child.Info, false)) : [],
                ],
                null
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return ([], error);
        }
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
}
