namespace Tkf91.Grader.Processes;

internal static class RealPath
{
    // As many as Linux follows.
    private const int MostLinks = 40;

    /// <summary>The full path with no symbolic link in it, unless the links form a loop.</summary>
    public static string Of(string path)
    {
        var linksLeft = MostLinks;
        return Resolve(path, ref linksLeft);
    }

    private static string Resolve(string path, ref int linksLeft)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        var item = new FileInfo(Path.Combine(Resolve(parent, ref linksLeft), Path.GetFileName(path)));
        if (item.LinkTarget is not { } target || linksLeft == 0)
            return item.FullName;

        linksLeft--;
        return Resolve(Path.Combine(item.DirectoryName!, target), ref linksLeft);
    }
}
