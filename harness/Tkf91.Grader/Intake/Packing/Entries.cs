using System.Formats.Tar;
using System.Text;
using System.Text.Unicode;
using SharpCompress.Common;
using SharpCompress.Common.Rar;
using SharpCompress.Common.SevenZip;
using SharpCompress.Readers;

namespace Tkf91.Grader.Intake.Packing;

/// <summary>Turns the entries of each kind of archive into items.</summary>
internal static class Entries
{
    // The part of a Unix mode that tells the kind of file, and its value for a link.
    private const int KindBits = 0xF000;
    private const int LinkKind = 0xA000;
    private const int LongestLink = 4096;

    public static ReaderOptions Options =>
        new()
        {
            LeaveStreamOpen = true,
            ArchiveEncoding = new ArchiveEncoding
            {
                CustomDecoder = (bytes, start, count, _) => Name(bytes.AsSpan(start, count)),
            },
        };

    /// <summary>Null for a device or a pipe.</summary>
    public static Item? Of(TarEntry entry)
    {
        var path = entry.Name.Replace('\\', '/');
        var link = new Item(path, () => Stream.Null);
        var file = new Item(path, () => Spool.Copy(entry.DataStream ?? Stream.Null, entry.Length));
        return entry.EntryType switch
        {
            var type when IsFile(type) => file with { Length = entry.Length },
            TarEntryType.Directory => Item.Folder(path),
            TarEntryType.SymbolicLink => link with { LinkTarget = entry.LinkName },
            TarEntryType.HardLink => link with { LinkTarget = FromRoot(link, entry.LinkName) },
            _ => null,
        };
    }

    /// <param name="open">Gives the entry's content.</param>
    public static Item Of(IEntry entry, Func<Stream> open, string archive)
    {
        var path = (entry.Key ?? FileKinds.Stem(Path.GetFileName(archive))).Replace('\\', '/');
        if (entry.IsDirectory)
            return Item.Folder(path);

        Stream Open()
        {
            if (entry.Size == 0)
                return Stream.Null;
            if (entry.IsEncrypted)
                throw ArchiveException.Locked(archive);

            using var content = open();
            return Spool.Copy(content, entry.Size, Checksum(entry));
        }

        var item = new Item(path, Open) { Length = entry.Size };
        if (entry is RarEntry { IsRedir: true } redirection)
            return item with { LinkTarget = redirection.RedirTargetName ?? "" };
        if (!IsLink(entry) || entry.IsEncrypted)
            return item;

        using var target = new StreamReader(Open());
        return item with { LinkTarget = target.ReadToEnd() };
    }

    private static bool IsFile(TarEntryType type) =>
        type is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.ContiguousFile;

    // A hard link names its target from the top of the archive.
    private static string FromRoot(Item link, string target) =>
        target.StartsWith('/') ? target : string.Concat(link.Parts.Skip(1).Select(_ => "../")) + target;

    // The library checks a rar's entries itself, and a 7z may have no checksums.
    private static uint? Checksum(IEntry entry) =>
        entry is RarEntry || (entry is SevenZipEntry && entry.Crc == 0) ? null : (uint)entry.Crc;

    private static bool IsLink(IEntry entry)
    {
        var mode = entry switch
        {
            RarEntry => entry.Attrib,
            SevenZipEntry sevenZip => sevenZip.ExtendedAttrib >> 16,
            _ => entry.Attrib >> 16,
        };
        return (mode & KindBits) == LinkKind && entry.Size is > 0 and < LongestLink;
    }

    // For names that are not marked as UTF-8: macOS writes UTF-8 anyway, and Windows its old console code page.
    private static string Name(ReadOnlySpan<byte> bytes)
    {
        var encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(850)!;
        return encoding.GetString(bytes);
    }
}
