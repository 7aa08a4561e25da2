using System.Formats.Tar;
using System.IO.Compression;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Intake;

/// <summary>Reads a submission into memory, so that nothing in it can point outside it or change while it is graded.</summary>
internal sealed class SubmissionReader
{
    public const int MaxMegabytes = 128;
    public const int MaxFiles = 10_000;

    private readonly Dictionary<string, SubmittedFile> files = [];
    private long bytesLeft = MaxMegabytes << 20;

    public static IReadOnlyList<SubmittedFile> Read(Submission submission)
    {
        var reader = new SubmissionReader();
        if (Directory.Exists(submission.Path))
            reader.AddFolder(new(submission.Path), "");
        else
            reader.AddFile(new(submission.Path), Path.GetFileName(submission.Path));

        // An archive with nothing but notes beside it is the submission.
        var archives = reader.files.Values.Where(IsArchive).ToList();
        if (archives is [var archive] && reader.files.Values.All(file => file == archive || file.IsFolder || file.Extension is ".md" or ".txt" or ".pdf" or ".html"))
        {
            reader.files.Remove(archive.Path);
            reader.Unpack(archive);
        }

        return [.. reader.files.Values.OrderBy(file => file.Path, StringComparer.Ordinal)];
    }

    /// <summary>What operating systems, editors and version control leave behind.</summary>
    public static bool IsLitter(string name) => name is ['.', ..] or "__MACOSX" or "Thumbs.db" or "desktop.ini";

    private static bool IsArchive(SubmittedFile file) => file.Extension is ".zip" or ".gz" or ".tgz" or ".tar";

    private static SubmissionException Refusal(string message) => new("unreadable", message);

    private void AddFolder(DirectoryInfo folder, string prefix)
    {
        // A link could lead to the goldens or to another student's work, so it is never followed.
        foreach (var item in folder.EnumerateFileSystemInfos().Where(item => !IsLitter(item.Name) && item.LinkTarget is null))
        {
            if (item is FileInfo file)
            {
                AddFile(file, prefix + item.Name);
                continue;
            }

            Add($"{prefix}{item.Name}/", Stream.Null);
            if (item.Name != "obj")
                AddFolder((DirectoryInfo)item, $"{prefix}{item.Name}/");
        }
    }

    private void AddFile(FileInfo file, string path)
    {
        // Pipes and devices have no length, and opening one could block for ever.
        using var content = file.Length == 0 ? Stream.Null : file.OpenRead();
        Add(path, content);
    }

    private void Unpack(SubmittedFile archive)
    {
        try
        {
            using var bytes = new MemoryStream(archive.Content);
            if (archive.Content is [(byte)'P', (byte)'K', ..])
            {
                using var zip = new ZipArchive(bytes);
                foreach (var entry in zip.Entries)
                {
                    using var content = entry.Open();
                    AddArchived(archive, entry.FullName, content);
                }
            }
            else
            {
                using var tar = new TarReader(archive.Content is [0x1F, 0x8B, ..] ? new GZipStream(bytes, CompressionMode.Decompress) : bytes);
                while (tar.GetNextEntry() is { } entry)
                {
                    if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.Directory)
                        AddArchived(archive, entry.Name + (entry.EntryType == TarEntryType.Directory ? "/" : ""), entry.DataStream ?? Stream.Null);
                }
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException or FormatException or NotSupportedException or ArgumentException or OverflowException)
        {
            throw Refusal($"{archive.Name} is damaged, or is not a zip or tar.gz archive. Pack it again.");
        }
    }

    private void AddArchived(SubmittedFile archive, string name, Stream content)
    {
        name = name.Replace('\\', '/');
        var parts = name.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(part => part != ".").ToList();
        if (name.StartsWith('/') || parts.Contains("..") || name is [_, ':', ..] || name.Contains('\0'))
            throw Refusal($"{archive.Name} has an entry that points outside it: {name}. Pack the folder again from inside.");
        if (parts.Count > 0 && !parts.Exists(IsLitter) && !parts[..^1].Contains("obj"))
            Add(string.Join('/', parts) + (name.EndsWith('/') ? "/" : ""), content);
    }

    private void Add(string path, Stream content)
    {
        var bytes = content.ReadUpTo(bytesLeft);
        if (bytes is null || files.Count == MaxFiles)
            throw Refusal($"The submission has more than {MaxMegabytes} MB or {MaxFiles:N0} files. Leave out data and build output.");
        bytesLeft -= bytes.Length;
        files[path] = new(path, bytes);
    }
}
