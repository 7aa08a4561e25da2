using System.Text;

namespace Tkf91.Grader.Intake.Packing;

internal enum ArchiveKind
{
    None,
    Zip,
    SevenZip,
    Rar,
    Tar,
    Gzip,
    Bzip2,
    Xz,
    Zstandard,
    Lzip,
}

internal static class ArchiveKinds
{
    public const string Listed = "zip, 7z, rar or tar";

    private const int TarHeaderLength = 512;
    private const int TarSumAt = 148;
    private const int TarSumLength = 8;

    /// <summary>Tells the kind by the first bytes, since a name may be wrong.</summary>
    public static ArchiveKind Of(Stream stream)
    {
        var start = new byte[TarHeaderLength];
        var length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        return Of(start.AsSpan(0, length));
    }

    public static ArchiveKind Of(ReadOnlySpan<byte> start) =>
        start switch
        {
            [(byte)'P', (byte)'K', 3 or 5 or 7, ..] => ArchiveKind.Zip,
            [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => ArchiveKind.SevenZip,
            [(byte)'R', (byte)'a', (byte)'r', (byte)'!', 0x1A, ..] => ArchiveKind.Rar,
            [0x1F, 0x8B, ..] => ArchiveKind.Gzip,
            [(byte)'B', (byte)'Z', (byte)'h', >= (byte)'1' and <= (byte)'9', ..] => ArchiveKind.Bzip2,
            [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => ArchiveKind.Xz,
            [0x28, 0xB5, 0x2F, 0xFD, ..] => ArchiveKind.Zstandard,
            [(byte)'L', (byte)'Z', (byte)'I', (byte)'P', 1, ..] => ArchiveKind.Lzip,
            _ => IsTarHeader(start) ? ArchiveKind.Tar : ArchiveKind.None,
        };

    // The oldest format has no mark, but every header holds the sum of its bytes, with that field taken for blanks.
    private static bool IsTarHeader(ReadOnlySpan<byte> header)
    {
        if (header.Length < TarHeaderLength)
            return false;

        var field = header.Slice(TarSumAt, TarSumLength);
        var sum = Sum(header[..TarHeaderLength]) - Sum(field) + (TarSumLength * ' ');
        var statedInOctal = Encoding.ASCII.GetString(field).Trim(' ', '\0').TrimStart('0');
        return statedInOctal == Convert.ToString(sum, 8);
    }

    private static int Sum(ReadOnlySpan<byte> bytes) => bytes.ToArray().Sum(code => code);
}
