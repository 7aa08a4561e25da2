using SharpCompress.Archives.Zip;

namespace Tkf91.Grader.Intake.Packing;

/// <summary>An open archive of any kind. No entry is ever written to disk under its name.</summary>
/// <param name="stream">Must be able to seek. It is closed with the archive.</param>
/// <param name="name">For messages, and for the file inside if it is only a compressed file.</param>
internal sealed class Archive(Stream stream, string name) : IDisposable
{
    private readonly Lock turn = new();

    private ArchiveKind kind;

    // Most kinds can be read only from front to back. This is how far that has come.
    private IEnumerator<Item>? cursor;
    private int position;
    private (int Position, ArchiveException Error)? failure;

    /// <summary>
    /// Whether its items can be opened in any order at no cost. Otherwise keep to the order of the list.
    /// </summary>
    public bool HasRandomAccess => kind == ArchiveKind.Zip;

    /// <summary>Whether it is one compressed file, such as <c>a.c.gz</c>.</summary>
    public bool IsOneFile { get; private set; }

    private ForwardReader Reader => new(stream, kind, name);

    /// <exception cref="ArchiveException">It cannot be read. Opening an item may throw the same.</exception>
    public List<Item> List(Allowance allowance) => ArchiveException.Guard(name, () => ListAnyKind(allowance));

    public void Dispose() => stream.Dispose();

    private List<Item> ListAnyKind(Allowance allowance)
    {
        stream.Position = 0;
        kind = ArchiveKinds.Of(stream);

        // A zip is read from its end, so anything may stand before it.
        if (kind == ArchiveKind.None)
            kind = ArchiveKind.Zip;
        if (kind == ArchiveKind.Zip)
            return ListZip(allowance);
        if (kind is ArchiveKind.SevenZip or ArchiveKind.Rar or ArchiveKind.Tar || Reader.HoldsTar())
            return ListInOrder(allowance);

        IsOneFile = true;
        return [TheOneFile(allowance)];
    }

    private List<Item> ListZip(Allowance allowance)
    {
        var items = new List<Item>();
        stream.Position = 0;
        foreach (var entry in ZipArchive.OpenArchive(stream, Entries.Options).Entries)
        {
            // Nothing in a zip has to be inflated to get past it.
            allowance.Spend(length: 0, name);
            var item = Entries.Of(entry, entry.OpenEntryStream, name);
            items.Add(item with { Open = () => InTurn(item.Open) });
        }

        return items;
    }

    private List<Item> ListInOrder(Allowance allowance)
    {
        var items = new List<Item>();
        foreach (var item in Reader.Pass())
        {
            allowance.Spend(item.Length, name);
            var index = items.Count;
            items.Add(item with { Open = () => InTurn(() => OpenAt(index)) });
        }

        if (items.Count == 0)
            throw ArchiveException.Damaged(name);

        return items;
    }

    private Item TheOneFile(Allowance allowance)
    {
        var length = InflatedLength(allowance);
        Stream Open()
        {
            using var content = Reader.Inflated();
            return Spool.Copy(content, length);
        }

        return new(Path.GetFileNameWithoutExtension(name), () => InTurn(Open)) { Length = length };
    }

    private long InflatedLength(Allowance allowance)
    {
        using var content = Reader.Inflated();
        var chunk = new byte[1 << 20];
        var length = 0L;
        while (true)
        {
            var count = content.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
            if (count == 0)
                return length;

            allowance.Spend(count, name);
            length += count;
        }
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
        {
            cursor = Reader.Pass().GetEnumerator();
            position = -1;
        }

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
            cursor = null;
            failure = (position, error);
            throw;
        }
    }
}
