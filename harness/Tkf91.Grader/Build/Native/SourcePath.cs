namespace Tkf91.Grader.Build.Native;

/// <summary>Paths inside a submission. A folder is empty for the top, or ends with a slash.</summary>
internal static class SourcePath
{
    /// <summary>Where a path that was written in a folder leads. Null if that is outside the submission.</summary>
    public static string? Combine(string folder, string written)
    {
        if (written is ['/' or '\\' or '~', ..] or [_, ':', ..])
            return null;

        var parts = new List<string>();
        foreach (var part in (folder + written).Split('/', '\\').Where(part => part is not ("" or ".")))
        {
            if (part != "..")
                parts.Add(part);
            else if (parts.Count > 0)
                parts.RemoveAt(parts.Count - 1);
            else
                return null;
        }

        return string.Join('/', parts);
    }

    public static string? CombineFolder(string folder, string written) =>
        Combine(folder, written) is { } path ? $"{path}/".TrimStart('/') : null;

    public static string FolderOf(string path) => path[..(path.LastIndexOf('/') + 1)];

    public static int Depth(string path) => path.Count('/');

    /// <summary>How a file in the folder would write the path.</summary>
    public static string From(string folder, string path) =>
        path.StartsWith(folder, StringComparison.Ordinal)
            ? path[folder.Length..]
            : string.Concat(Enumerable.Repeat("../", Depth(folder))) + path;

    /// <summary>Low for near files. A step up counts for more than any number of steps down.</summary>
    public static int Distance(string from, string to)
    {
        const int StepUp = 100;
        var shared = from.Split('/')[..^1].AsSpan().CommonPrefixLength(to.Split('/').AsSpan(..^1));
        return StepUp * (Depth(from) - shared) + Depth(to) - shared;
    }
}
