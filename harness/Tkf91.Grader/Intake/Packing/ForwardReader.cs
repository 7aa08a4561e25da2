using System.Formats.Tar;
using System.IO.Compression;
using SharpCompress.Archives;
using SharpCompress.Archives.Rar;
using SharpCompress.Archives.SevenZip;
using SharpCompress.Common.Rar;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.LZMA;
using SharpCompress.Compressors.Xz;
using SharpCompress.Compressors.ZStandard;
using SharpCompress.Readers;
using SharpCompress.Readers.Rar;
using Direction = SharpCompress.Compressors.CompressionMode;

namespace Tkf91.Grader.Intake.Packing;

/// <summary>Reads an archive that is no zip from front to back, as often as it is asked to.</summary>
internal sealed class ForwardReader(Stream stream, ArchiveKind kind, string name)
{
    /// <summary>Each of these items can be opened only until the next is asked for.</summary>
    public IEnumerable<Item> Pass() =>
        kind switch
        {
            ArchiveKind.SevenZip => Pass(SevenZipArchive.OpenArchive(Rewound(), Entries.Options).ExtractAllEntries()),
            ArchiveKind.Rar => PassRar(),
            _ => PassTar(),
        };

    private IEnumerable<Item> Pass(IReader reader)
    {
        while (reader.MoveToNextEntry())
        {
            if (reader.Entry.IsEncrypted && !reader.Entry.IsDirectory)
                throw ArchiveException.Locked(name);

            yield return Entries.Of(reader.Entry, reader.OpenEntryStream, name);
        }
    }

    private IEnumerable<Item> PassRar()
    {
        // The library's reader cannot get past a link, so then the entries are opened one by one.
        var rar = RarArchive.OpenArchive(Rewound(), Entries.Options);
        var entries = rar.Entries.ToList();
        return entries.Exists(entry => entry is RarEntry { IsRedir: true })
            ? PassOneByOne(entries, rar.IsSolid)
            : Pass(RarReader.OpenReader(Rewound(), Entries.Options));
    }

    private IEnumerable<Item> PassOneByOne(List<IArchiveEntry> entries, bool isSolid)
    {
        foreach (var entry in entries)
        {
            var wasOpened = false;
            Stream Open()
            {
                wasOpened = true;
                return entry.OpenEntryStream();
            }

            var item = Entries.Of(entry, Open, name);
            yield return item;

            // In a solid archive, each file is decoded from what came before it.
            if (isSolid && !wasOpened && item is { Length: > 0, LinkTarget: null })
            {
                using var skipped = entry.OpenEntryStream();
                skipped.CopyTo(Stream.Null);
            }
        }
    }

    private IEnumerable<Item> PassTar()
    {
        var content = kind == ArchiveKind.Tar ? Rewound() : Inflated();
        var tar = new TarReader(content, leaveOpen: true);
        while (tar.GetNextEntry() is { } entry)
        {
            // A device or a pipe is no item, but what it declares must still count against the allowance.
            var placeholder = Item.Folder(".") with { Length = entry.Length };
            yield return Entries.Of(entry) ?? placeholder;
        }

        // The checksum comes after the padding that ends a tar.
        _ = content.ReadAtLeast(new byte[1 << 20], 1 << 20, throwOnEndOfStream: false);
    }

    public bool HoldsTar()
    {
        using var content = Inflated();
        return ArchiveKinds.Of(content) == ArchiveKind.Tar;
    }

    /// <summary>What a compressed file holds.</summary>
    public Stream Inflated() =>
        kind switch
        {
            ArchiveKind.Gzip => new GZipStream(Rewound(), CompressionMode.Decompress, leaveOpen: true),
            ArchiveKind.Bzip2 => BZip2Stream.Create(
                Rewound(),
                Direction.Decompress,
                decompressConcatenated: true,
                leaveOpen: true
            ),
            ArchiveKind.Xz => new XZStream(Rewound()),
            ArchiveKind.Zstandard => new DecompressionStream(Rewound(), leaveOpen: true),
            _ => LZipStream.Create(Rewound(), Direction.Decompress, leaveOpen: true),
        };

    private Stream Rewound()
    {
        stream.Position = 0;
        return stream;
    }
}
