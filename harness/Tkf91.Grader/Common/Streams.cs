namespace Tkf91.Grader.Common;

internal static class Streams
{
    /// <summary>The rest of the stream, or null as soon as it proves longer than <paramref name="maxBytes"/>.</summary>
    public static byte[]? ReadUpTo(this Stream stream, long maxBytes)
    {
        using var content = new MemoryStream();
        var chunk = new byte[1 << 16];
        while (stream.Read(chunk) is > 0 and var count)
        {
            if (content.Length + count > maxBytes)
                return null;
            content.Write(chunk, 0, count);
        }

        return content.ToArray();
    }
}
