namespace Tkf91.Grader.Common;

internal static class Streams
{
    /// <summary>The rest of the stream, or null as soon as it proves longer than <paramref name="maxBytes"/>.</summary>
    public static byte[]? ReadUpTo(this Stream stream, long maxBytes)
    {
        using var content = new MemoryStream();
        var chunk = new byte[1 << 16];
        while (true)
        {
            var count = stream.Read(chunk);
            if (count == 0)
                return content.ToArray();
            if (content.Length + count > maxBytes)
                return null;

            content.Write(chunk, 0, count);
        }
    }
}
