using System.IO.Compression;
using System.Text;
using System.Text.Unicode;
using Tkf91.Grader.Common;

namespace Tkf91.Grader.Input;

/// <summary>Reads text as people save it: in any common encoding, with any line ends, compressed or not.</summary>
internal static class TextFile
{
    public const string StandardInput = "-";

    private const int MaxBytes = 512 << 20;

    public static string DisplayName(string path) => path == StandardInput ? "standard input" : path;

    public static string Read(string path)
    {
        var text = Decode(ReadBytes(path));
        if (text.Contains('\0'))
            throw new InputException($"{DisplayName(path)} is not a text file; save or export it as plain text.");

        return text;
    }

    public static byte[] ReadBytes(string path)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder; name a file in it.");

        try
        {
            using var stream = path == StandardInput ? StandardStreams.OpenInput() : File.OpenRead(path);
            var bytes = ReadAll(stream, path);
            return bytes is [0x1F, 0x8B, ..] ? Gunzip(bytes, path) : bytes;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"{path} does not exist; check the name and the current folder.");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{DisplayName(path)} cannot be read: {error.Message}");
        }
    }

    /// <summary>
    /// The text with LF line ends. Files that were joined keep their byte-order marks in the middle, and DOS ends a
    /// file with Ctrl-Z.
    /// </summary>
    public static string Decode(byte[] bytes) =>
        EncodingOf(bytes)
            .GetString(bytes)
            .Replace("\uFEFF", "")
            .TrimEnd('\u001A')
            .Replace("\r\r\n", "\n")
            .Replace("\r\n", "\n")
            .Replace('\r', '\n');

    /// <summary>Bytes that are no Unicode get the code page in which they read most naturally.</summary>
    public static Encoding EncodingOf(byte[] bytes) =>
        bytes switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ when Utf8.IsValid(bytes) || bytes is [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
            _ => CodePage.Guess(bytes),
        };

    private static byte[] Gunzip(byte[] bytes, string path)
    {
        try
        {
            using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
            return ReadAll(stream, path);
        }
        catch (InvalidDataException)
        {
            throw new InputException(
                $"{DisplayName(path)} is a damaged or incomplete gzip file; fetch or compress it again."
            );
        }
    }

    private static byte[] ReadAll(Stream stream, string path) =>
        stream.ReadUpTo(MaxBytes)
        ?? throw new InputException($"{DisplayName(path)} holds more than {MaxBytes >> 20} MB; split it.");
}
