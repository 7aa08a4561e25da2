using System.IO.Hashing;

namespace Tkf91.Grader.Intake.Packing;

/// <summary>
/// Copies an entry to where it can be read in any order: to memory, or if it is large to a nameless file.
/// </summary>
internal static class Spool
{
    private const int MostInMemory = 4 << 20;

    /// <param name="checksum">The CRC-32 that the content must have, where its decoder does not check that.</param>
    /// <exception cref="InvalidDataException">The content is not as declared.</exception>
    public static Stream Copy(Stream content, long length, uint? checksum = null)
    {
        var crc = new Crc32();
        var copy = CopyPart(content, length, crc);
        var isAtEnd = content.Read(new byte[1], 0, 1) == 0;
        if (isAtEnd && (checksum is null || checksum == crc.GetCurrentHashAsUInt32()))
            return copy;

        copy.Dispose();
        throw new InvalidDataException("An entry does not match its length or its checksum.");
    }

    /// <summary>The next so many bytes of a stream.</summary>
    public static Stream CopyPart(Stream content, long length, Crc32? crc = null)
    {
        var copy = length <= MostInMemory ? new MemoryStream((int)length) : NewFile();
        try
        {
            var chunk = new byte[Math.Min(length, 1 << 16)];
            for (var left = length; left > 0; left -= chunk.Length)
            {
                var count = (int)Math.Min(left, chunk.Length);
                content.ReadExactly(chunk, 0, count);
                crc?.Append(chunk.AsSpan(0, count));
                OnOurDisk(() => copy.Write(chunk, 0, count));
            }

            copy.Position = 0;
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    public static Stream NewFile()
    {
        try
        {
            // Unix keeps a deleted file for as long as it is open. Windows can only delete it afterwards.
            var path = Path.GetTempFileName();
            var options = OperatingSystem.IsWindows() ? FileOptions.DeleteOnClose : FileOptions.None;
            var file = new FileStream(
                path,
                FileMode.Open,
                FileAccess.ReadWrite,
                FileShare.None,
                bufferSize: 0,
                options
            );
            if (!OperatingSystem.IsWindows())
                File.Delete(path);
            return file;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw OurFault(error);
        }
    }

    // A full disk must not pass for a damaged archive.
    public static void OnOurDisk(Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw OurFault(error);
        }
    }

    private static HarnessException OurFault(Exception error) =>
        new($"a large file could not be unpacked to {Path.GetTempPath()}: {error.Message}");
}
