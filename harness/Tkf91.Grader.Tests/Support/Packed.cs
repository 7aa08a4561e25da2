using System.Formats.Tar;
using System.IO.Compression;
using System.Text;

namespace Tkf91.Grader.Tests;

/// <summary>Builds archives in memory. An entry's content is text, bytes or a <see cref="Link"/>.</summary>
internal static class Packed
{
    public static byte[] Zip(params (string Path, object Content)[] entries) => Zip(null, entries);

    public static byte[] Zip(Encoding names, (string Path, object Content)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: false, names))
        {
            foreach (var (path, content) in entries)
            {
                var entry = zip.CreateEntry(path, CompressionLevel.NoCompression);
                entry.ExternalAttributes = content is Link ? unchecked((int)0xA1FF0000) : entry.ExternalAttributes;
                using var stream = entry.Open();
                stream.Write(Bytes(content));
            }
        }

        return bytes.ToArray();
    }

    public static byte[] TarGz(params (string Path, object Content)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var tar = new TarWriter(new GZipStream(bytes, CompressionLevel.Fastest)))
        {
            foreach (var (path, content) in entries)
            {
                tar.WriteEntry(
                    content is Link link
                        ? new PaxTarEntry(TarEntryType.SymbolicLink, path) { LinkName = link.Target }
                        : new PaxTarEntry(TarEntryType.RegularFile, path)
                        {
                            DataStream = new MemoryStream(Bytes(content)),
                        }
                );
            }
        }

        return bytes.ToArray();
    }

    public static Dictionary<string, string> Texts(string zip)
    {
        using var archive = ZipFile.OpenRead(zip);
        return archive.Entries.ToDictionary(
            entry => entry.FullName,
            entry => new StreamReader(entry.Open()).ReadToEnd()
        );
    }

    private static byte[] Bytes(object content) =>
        content as byte[] ?? Encoding.UTF8.GetBytes((content as Link)?.Target ?? (string)content);

    public sealed record Link(string Target);
}
