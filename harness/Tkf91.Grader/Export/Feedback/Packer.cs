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
        using (var compressor = Compressor(extension, bytes))
            compressor.Write(content, 0, content.Length);

        return bytes.ToArray();
    }

    /// <summary>In the format of RAR 4, which every later reader opens.</summary>
    public static byte[] Rar(IEnumerable<OutputFile> files) =>
        Written(writer =>
        {
            const byte ArchiveBlock = 0x73;
            const byte FileBlock = 0x74;
            const byte EndBlock = 0x7B;
            const ushort HasData = 0x8000;

            writer.Write("Rar!\u001A\a\0"u8);
            writer.Write(RarBlock(ArchiveBlock, flags: 0, fields: new byte[6]));
            foreach (var file in files)
            {
                writer.Write(RarBlock(FileBlock, HasData, RarFileFields(file)));
                writer.Write(file.Content);
            }

            writer.Write(RarBlock(EndBlock, flags: 0, fields: []));
        });

    private static Stream Compressor(string extension, Stream target) =>
        extension switch
        {
            ".gz" or ".tgz" => new GZipStream(target, CompressionLevel.Optimal),
            ".zst" or ".tzst" => new CompressionStream(target),
            ".lz" => LZipStream.Create(target, Direction.Compress),
            _ => BZip2Stream.Create(target, Direction.Compress, decompressConcatenated: false),
        };

    private static byte[] RarFileFields(OutputFile file) =>
        Written(writer =>
        {
            const byte Windows = 2;
            const byte ReaderVersion = 20;
            const byte Stored = 0x30;
            const int FirstDayOf1980 = 0x210000;
            const int PlainFile = 0x20;
            var name = Encoding.UTF8.GetBytes(file.Path.Replace('/', '\\'));
            var packedLength = file.Content.Length;

            writer.Write(packedLength);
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
        byte[] checkIsCrc32 = [0, 1];
        var block = XzBlock(content);
        var index = WithCrc(PaddedToWords(XzIndex(block, content)));
        var indexSize = Written(writer => writer.Write((index.Length / 4) - 1));
        byte[] footer = [.. indexSize, .. checkIsCrc32];

        byte[] opening = [0xFD, .. "7zXZ\0"u8, .. WithCrc(checkIsCrc32)];
        byte[] closing = [.. Crc32.Hash(footer), .. footer, .. "YZ"u8];
        return [.. opening, .. PaddedToWords(block), .. Crc32.Hash(content), .. index, .. closing];
    }

    private static byte[] XzBlock(byte[] content) =>
        Written(writer =>
        {
            const byte Lzma2 = 0x21;
            const byte StoredChunk = 1;
            const byte EndOfChunks = 0;

            // The header is three words long, and names one filter that has one byte of settings.
            writer.Write(WithCrc([2, 0, Lzma2, 1, 8, 0, 0, 0]));
            foreach (var chunk in content.Chunk(1 << 16))
            {
                var last = chunk.Length - 1;
                writer.Write([StoredChunk, (byte)(last >> 8), (byte)last, .. chunk]);
            }

            writer.Write(EndOfChunks);
        });

    private static byte[] XzIndex(byte[] block, byte[] content) =>
        Written(writer =>
        {
            const byte IndexMark = 0;
            const byte BlockCount = 1;

            writer.Write([IndexMark, BlockCount]);
            writer.Write7BitEncodedInt(block.Length + sizeof(uint));
            writer.Write7BitEncodedInt(content.Length);
        });

    private static byte[] PaddedToWords(byte[] part) => [.. part, .. new byte[-part.Length & 3]];

    private static byte[] WithCrc(byte[] part) => [.. part, .. Crc32.Hash(part)];

    private static byte[] Written(Action<BinaryWriter> write)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        write(writer);
        return bytes.ToArray();
    }
}
