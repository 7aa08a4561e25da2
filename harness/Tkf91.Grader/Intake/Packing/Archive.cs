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

/// <summary>An open archive of any kind. No entry is ever written to disk under its name.</summary>
internal sealed class Archive : IDisposable
{
    private readonly Stream stream;
    private readonly string name;
    private readonly Lock turn = new();

    private ArchiveKind kind;

    // Most kinds can be read only from front to back. This is how far that has come.
    private IEnumerator<Item>? cursor;
    private int position;
    private (int Position, ArchiveException Error)? failure;

    /// <param name="stream">Must be able to seek. It is closed with the archive.</param>
    /// <param name="name">For messages, and for the file inside if it is only a compressed file.</param>
    public Archive(Stream stream, string name)
    {
        this.stream = stream;
        this.name = name;
    }

    /// <summary>
    /// Whether its items can be opened in any order at no cost. Otherwise keep to the order of the list.
    /// </summary>
    public bool HasRandomAccess => kind == ArchiveKind.Zip;

    /// <summary>Whether it is one compressed file, such as <c>a.c.gz</c>.</summary>
    public bool IsOneFile { get; private set; }

    /// <exception cref="ArchiveException">It cannot be read. Opening an item may throw the same.</exception>
    public List<Item> List(Allowance allowance) => ArchiveException.Guard(name, () =>
        {
            // A zip is read from its end, so anything may stand before it.
            kind = ArchiveKinds.Of(Rewound());
            if (kind == ArchiveKind.None)
                kind = ArchiveKind.Zip;
            if (kind is ArchiveKind.Zip)
                return ListZip(allowance);
            if (kind is ArchiveKind.SevenZip or ArchiveKind.Rar or ArchiveKind.Tar || HoldsTar())
                return ListInOrder(allowance);

            IsOneFile = true;
            return [TheOneFile(allowance)];
        });

    public void Dispose() => stream.Dispose();

    private List<Item> ListZip(Allowance allowance)
    {
        var items = new List<Item>();
        foreach (var entry in SharpCompress.Archives.Zip.ZipArchive.OpenArchive(Rewound(), Entries.Options).Entries)
        {
            allowance.Spend(0, name);
            var item = Entries.Of(entry, entry.OpenEntryStream, name);
            items.Add(item with { Open = () => InTurn(item.Open) });
        }

        return items;
    }

    private List<Item> ListInOrder(Allowance allowance)
    {
        var items = new List<Item>();
        foreach (var item in Pass())
        {
            allowance.Spend(item.Length, name);
            var index = items.Count;
            items.Add(item with { Open = () => InTurn(() => OpenAt(index)) });
        }

        return items.Count > 0 ? items : throw ArchiveException.Damaged(name);
    }

    private Item TheOneFile(Allowance allowance)
    {
        using var content = Inflated();
        var chunk = new byte[1 << 20];
        var length = 0L;
        while (content.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false) is > 0 and var count)
        {
            allowance.Spend(count, name);
            length += count;
        }

        Stream Open()
        {
            using var again = Inflated();
            return Spool.Copy(again, length);
        }

        return new(Path.GetFileNameWithoutExtension(name), () => InTurn(Open)) { Length = length };
    }

    private Stream InTurn(Func<Stream> open)
    {
        lock (turn)
            return ArchiveException.Guard(name, open);
    }

    private Stream OpenAt(int index)
    {
        // Nothing behind a damaged place can be read, and trying again for each file would take very long.
        if (failure is { } known && index >= known.Position)
            throw known.Error;

        if (cursor is null || index <= position)
            (cursor, position) = (Pass().GetEnumerator(), -1);
        try
        {
            return ArchiveException.Guard(name, () =>
            {
                while (position < index && cursor.MoveNext())
                    position++;
                return cursor.Current.Open();
            });
        }
        catch (ArchiveException error)
        {
            (cursor, failure) = (null, (position, error));
            throw;
        }
    }

    /// <summary>Each of these items can be opened only until the next is asked for.</summary>
    private IEnumerable<Item> Pass() =>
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
            yield return Entries.Of(entry) ?? Item.Folder(".") with { Length = entry.Length };

        // The checksum comes after the padding that ends a tar.
        _ = content.ReadAtLeast(new byte[1 << 20], 1 << 20, throwOnEndOfStream: false);
    }

    private bool HoldsTar()
    {
        using var content = Inflated();
        return ArchiveKinds.Of(content) == ArchiveKind.Tar;
    }

    private Stream Inflated() =>
        kind switch
        {
            ArchiveKind.Gzip => new GZipStream(Rewound(), CompressionMode.Decompress, leaveOpen: true),
            ArchiveKind.Bzip2 => BZip2Stream.Create(Rewound(), Direction.Decompress, true, leaveOpen: true),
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
