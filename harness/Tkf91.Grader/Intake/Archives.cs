using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using System.Text.Unicode;
using Tkf91.Grader.Input;

namespace Tkf91.Grader.Intake;

/// <summary>Lists zip and tar archives. Nothing is unpacked to disk.</summary>
internal static class Archives
{
    private const int KindBits = 0xF000, LinkKind = 0xA000, LongestLink = 4096;

    // Even what is skipped in a tar.gz must be inflated.
    private const long MostTarBytes = 2L << 30;

    public static bool IsZip(ReadOnlySpan<byte> start) => start is [(byte)'P', (byte)'K', ..];

    public static bool IsDamage(Exception error) =>
        error is InvalidDataException or IOException or FormatException or NotSupportedException or ArgumentException or OverflowException;

    /// <summary>Each item must be read before the next is asked for.</summary>
    public static IEnumerable<Item> List(byte[] archive) => IsZip(archive) ? ListZip(OpenZip(new MemoryStream(archive))) : ListTar(archive);

    public static ZipArchive OpenZip(Stream stream) => new(stream, ZipArchiveMode.Read, leaveOpen: false, new EntryNames());

    /// <summary>These items can be read at any time, from any thread.</summary>
    public static IEnumerable<Item> ListZip(ZipArchive zip) =>
        from entry in zip.Entries
        let isLink = ((entry.ExternalAttributes >> 16) & KindBits) == LinkKind && entry.Length < LongestLink
        select new Item(entry.FullName.Replace('\\', '/'), () => new MemoryStream(Read(entry))) { LinkTarget = isLink ? Encoding.UTF8.GetString(Read(entry)) : null };

    private static byte[] Read(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
            throw new SubmissionException("unreadable", $"{entry.Name} is protected by a password. Pack it again without one.");

        lock (entry.Archive)
        {
            using var content = entry.Open();
            var bytes = content.ReadUpTo(SubmissionReader.MaxMegabytes << 20) ?? throw SubmissionReader.TooLarge();
            return Crc32.HashToUInt32(bytes) == entry.Crc32 ? bytes : throw new InvalidDataException($"{entry.Name} does not match its checksum.");
        }
    }

    private static IEnumerable<Item> ListTar(byte[] archive)
    {
        using var tar = new TarReader(archive is [0x1F, 0x8B, ..] ? new GZipStream(new MemoryStream(archive), CompressionMode.Decompress) : new MemoryStream(archive));
        for (long total = 0; tar.GetNextEntry() is { } entry;)
        {
            if ((total += 512 + entry.Length) > MostTarBytes)
                throw SubmissionReader.TooLarge();

            var item = new Item(entry.Name.Replace('\\', '/'), () => entry.DataStream ?? Stream.Null);
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile)
                yield return item;
            else if (entry.EntryType == TarEntryType.Directory)
                yield return Item.Folder(item.Path);
            else if (entry.EntryType == TarEntryType.SymbolicLink)
                yield return item with { LinkTarget = entry.LinkName };
            else if (entry.EntryType == TarEntryType.HardLink)
                yield return item with { LinkTarget = entry.LinkName.StartsWith('/') ? entry.LinkName : string.Concat(item.Parts.Skip(1).Select(_ => "../")) + entry.LinkName };
        }
    }

    /// <summary>For names that a zip does not mark as UTF-8: macOS writes UTF-8 anyway, and Windows its old console code page.</summary>
    private sealed class EntryNames : UTF8Encoding
    {
        public override string GetString(byte[] bytes) => Utf8.IsValid(bytes) ? base.GetString(bytes) : CodePagesEncodingProvider.Instance.GetEncoding(850)!.GetString(bytes);
    }
}
