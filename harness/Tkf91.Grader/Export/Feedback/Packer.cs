using System.Formats.Tar;
using System.IO.Compression;
using System.IO.Hashing;
using System.Text;
using SharpCompress.Compressors.BZip2;
using SharpCompress.Compressors.LZMA;
using SharpCompress.Compressors.ZStandard;
using SharpCompress.Writers.SevenZip;
using Tkf91.Grader.Common;
using Direction = SharpCompress.Compressors.CompressionMode;

namespace Tkf91.Grader.Export.Feedback;

/// <summary>
/// Writes small archives. The library cannot write rar or xz, so those hold their content uncompressed.
/// </summary>
internal static class Packer
{
    public static byte[] Tar(OutputFile file) =>
        Written(writer =>
        {
            using var tar = new TarWriter(writer.BaseStream, leaveOpen: true);
            using var content = new MemoryStream(file.Content);
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, file.Path) { DataStream = content });
        });

    public static byte[] SevenZip(OutputFile file) =>
        Written(writer =>
        {
            using var archive = new SevenZipWriter(writer.BaseStream, new() { LeaveStreamOpen = true });
            using var content = new MemoryStream(file.Content);
            archive.Write(file.Path, content, DateTime.Now);
        });

    public static byte[] Compress(string extension, byte[] content)
    {
        if (extension is ".xz" or ".txz")
            return Xz(content);

        using var bytes = new MemoryStream();
        using (
            Stream stream = extension switch
            {
                ".gz" or ".tgz" => new GZipStream(bytes, CompressionLevel.Optimal),
                ".zst" or ".tzst" => new CompressionStream(bytes),
                ".lz" => LZipStream.Create(bytes, Direction.Compress),
                _ => BZip2Stream.Create(bytes, Direction.Compress, false),
            }
        )
        {
            stream.Write(content, 0, content.Length);
        }

        return bytes.ToArray();
    }

    /// <summary>In the format of RAR 4, which every later reader opens.</summary>
    public static byte[] Rar(IEnumerable<OutputFile> files) =>
        Written(writer =>
        {
            const byte ArchiveBlock = 0x73,
                FileBlock = 0x74,
                EndBlock = 0x7B;
            const ushort HasData = 0x8000;

            writer.Write("Rar!\u001A\a\0"u8);
            writer.Write(RarBlock(ArchiveBlock, 0, new byte[6]));
            foreach (var file in files)
            {
                writer.Write(RarBlock(FileBlock, HasData, RarFileFields(file)));
                writer.Write(file.Content);
            }

            writer.Write(RarBlock(EndBlock, 0, []));
        });

    private static byte[] RarFileFields(OutputFile file) =>
        Written(writer =>
        {
            const byte Windows = 2,
                ReaderVersion = 20,
                Stored = 0x30;
            const int FirstDayOf1980 = 0x210000,
                PlainFile = 0x20;
            var name = Encoding.UTF8.GetBytes(file.Path.Replace('/', '\\'));

            writer.Write(file.Content.Length);
            writer.Write(file.Content.Length);
            writer.Write(Windows);
            writer.Write(Crc32.HashToUInt32(file.Content));
            writer.Write(FirstDayOf1980);
            writer.Write([ReaderVersion, Stored]);
            writer.Write((ushort)name.Length);
            writer.Write(PlainFile);
            writer.Write(name);
        });

    private static byte[] RarBlock(byte type, ushort flags, byte[] fields)
    {
        const int CommonFields = 7;
        var header = Written(writer =>
        {
            writer.Write(type);
            writer.Write(flags);
            writer.Write((ushort)(CommonFields + fields.Length));
            writer.Write(fields);
        });
        return [.. Crc32.Hash(header)[..2], .. header];
    }

    private static byte[] Xz(byte[] content)
    {
        const byte Lzma2 = 0x21,
            StoredChunk = 1;
        static byte[] Padded(byte[] part) => [.. part, .. new byte[-part.Length & 3]];
        static byte[] Checked(byte[] part) => [.. part, .. Crc32.Hash(part)];

        byte[] checkIsCrc32 = [0, 1];
        var block = Written(writer =>
        {
            // Three words long, with one filter that has one byte of settings.
            writer.Write(Checked([2, 0, Lzma2, 1, 8, 0, 0, 0]));
            foreach (var chunk in content.Chunk(1 << 16))
                writer.Write([StoredChunk, (byte)((chunk.Length - 1) >> 8), (byte)(chunk.Length - 1), .. chunk]);
            writer.Write((byte)0);
        });
        var index = Checked(
            Padded(
                Written(writer =>
                {
                    writer.Write([0, 1]);
                    writer.Write7BitEncodedInt(block.Length + sizeof(uint));
                    writer.Write7BitEncodedInt(content.Length);
                })
            )
        );
        byte[] footer = [.. Written(writer => writer.Write((index.Length / 4) - 1)), .. checkIsCrc32];
        return
        [
            0xFD,
            .. "7zXZ\0"u8,
            .. Checked(checkIsCrc32),
            .. Padded(block),
            .. Crc32.Hash(content),
            .. index,
            .. Crc32.Hash(footer),
            .. footer,
            .. "YZ"u8,
        ];
    }

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }
}
