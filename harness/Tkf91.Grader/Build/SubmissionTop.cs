using Tkf91.Grader.Intake;

namespace Tkf91.Grader.Build;

/// <summary>The folder that a student packed, below those that archives and platforms put around it.</summary>
internal static class SubmissionTop
{
    /// <summary>
    /// The deepest folder that holds all the files, but for a write-up that was uploaded beside the work.
    /// </summary>
    public static string Of(IEnumerable<SubmittedFile> files)
    {
        var folders = files.Where(file => !file.IsFolder && !IsWriteUp(file)).Select(file => file.Folder).ToList();
        var top = folders.FirstOrDefault("");
        foreach (var folder in folders)
            top = top[..top.AsSpan().CommonPrefixLength(folder)];
        return top[..(top.LastIndexOf('/') + 1)];
    }

    /// <summary>Identifies the work, however it was packed.</summary>
    public static string HashBelow(IReadOnlyList<SubmittedFile> files)
    {
        var top = Of(files);
        string Below(string path) => path.StartsWith(top, StringComparison.Ordinal) ? path[top.Length..] : path;
        var moved = files.Where(file => !file.IsFolder).Select(file => file with { Path = Below(file.Path) });
        return SubmittedFile.Hash(moved);
    }

    private static bool IsWriteUp(SubmittedFile file) =>
        file.Extension is ".pdf" or ".html" or ".doc" or ".docx" or ".odt";
}
