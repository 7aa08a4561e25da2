using System.Security.Cryptography;
using Tkf91.Grader.Intake.Packing;

namespace Tkf91.Grader.Intake;

/// <param name="Item">The archive itself.</param>
/// <param name="Items">What it holds.</param>
/// <param name="IsOneFile">Whether it is one compressed file, such as <c>a.c.gz</c>.</param>
internal sealed record OpenedArchive(Item Item, List<Item> Items, bool IsOneFile, string Checksum);

/// <summary>Opens the archives in one submission, and keeps them readable until it is disposed.</summary>
/// <param name="isWork">Whether a path may be that of the work itself.</param>
internal sealed class ArchiveOpener(UploadNames names, Predicate<string> isWork, Omissions omissions) : IDisposable
{
    private const int MostArchives = 64;

    private readonly Allowance allowance = new();
    private readonly List<Archive> opened = [];
    private readonly HashSet<Item> tried = [];

    /// <summary>Those that are archives and were not tried before. One that cannot be read gets a note.</summary>
    public List<OpenedArchive> Open(IEnumerable<Item> candidates)
    {
        var found = new List<OpenedArchive>();
        foreach (var item in candidates.Where(item => !tried.Contains(item)).Take(MostArchives).ToList())
        {
            tried.Add(item);
            try
            {
                if (Open(item) is { } archive)
                    found.Add(archive);
            }
            catch (ArchiveException error) when (error.Archive == NameOf(item))
            {
                omissions.Add(item.Path, $"Not unpacked, since it {error.Problem}");
                omissions.Suspect($"{item.Path} {error.Problem}. {error.Fix}");
            }
            catch (SubmissionException error)
            {
                omissions.Add(item.Path, "Not unpacked, since it cannot be read");
                omissions.Suspect(error.Message);
            }
        }

        return found;
    }

    public void Dispose() => opened.ForEach(archive => archive.Dispose());

    // Damage in here is the student's, unlike damage to the download around it.
    private static Stream OpenAsStudents(Item entry)
    {
        try
        {
            return entry.Open();
        }
        catch (ArchiveException error)
        {
            throw new SubmissionException("unreadable", $"{error.Message} {error.Fix}");
        }
    }

    private string NameOf(Item archive) => Path.GetFileName(names.FirstPath(archive.Path));

    private OpenedArchive? Open(Item item)
    {
        var isNamedAsArchive = FileKinds.IsArchive(item.Path);
        if (!isNamedAsArchive && item.Length > SubmissionReader.MaxMegabytes << 20)
            return null;

        allowance.Spend(item.Length, NameOf(item));
        var stream = item.Open();
        var archive = new Archive(stream, NameOf(item));
        opened.Add(archive);
        if (!isNamedAsArchive && ArchiveKinds.Of(stream) == ArchiveKind.None)
            return null;

        stream.Position = 0;
        var checksum = Convert.ToHexString(SHA256.HashData(stream));
        var entries = archive.List(allowance).Select(entry => entry with { Open = () => OpenAsStudents(entry) });
        var items = new Listing(item.Name, isWork, omissions).Clean(entries);
        return new(item, items, IsOneFile: archive.IsOneFile && items.Count == 1, checksum);
    }
}
