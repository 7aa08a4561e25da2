using System.Text;

namespace Tkf91.Grader.Common;

/// <summary>Writes files so that a reader never sees half of one, wherever the writer is stopped.</summary>
internal static class WholeFile
{
    private const string DraftEnding = ".tkf91-draft";

    /// <summary>Fails at once, rather than after the class is graded, if nothing can be written here.</summary>
    public static void PrepareFolder(string folder)
    {
        try
        {
            Directory.CreateDirectory(folder);
            var probe = Path.Combine(folder, $".{Guid.NewGuid():N}");
            File.Create(probe, bufferSize: 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"nothing can be written to {folder}; choose another folder. {error.Message}");
        }
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] content)
    {
        if (Holds(path, content))
            return;

        var folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var draft = Path.Combine(folder.FullName, $".{Guid.NewGuid():N}{DraftEnding}");
        try
        {
            // On disk before it gets its name, so that a power cut cannot leave an empty result.
            WriteToDisk(draft, content);
            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>Removes what a grader that was killed had half written.</summary>
    public static void RemoveDrafts(string folder)
    {
        var nearby = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MaxRecursionDepth = 2,
            AttributesToSkip = FileAttributes.ReparsePoint,
        };
        foreach (var draft in Directory.EnumerateFiles(folder, $".*{DraftEnding}", nearby))
            File.Delete(draft);
    }

    private static bool Holds(string path, byte[] content)
    {
        var file = new FileInfo(path);
        return file.Exists && file.Length == content.Length && File.ReadAllBytes(path).SequenceEqual(content);
    }

    private static void WriteToDisk(string path, byte[] content)
    {
        using var stream = new FileStream(path, FileMode.CreateNew, FileAccess.Write, FileShare.Read, bufferSize: 0);
        stream.Write(content);
        stream.Flush(flushToDisk: true);
    }
}
