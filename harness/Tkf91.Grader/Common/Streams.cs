namespace Tkf91.Grader.Common;

internal static class Streams
{
    /// <summary>The rest of the stream, or null as soon as it proves longer than <paramref name="maxBytes"/>.</summary>
    public static byte[]? ReadUpTo(this Stream stream, long maxBytes)
    {
        // Room for all of a file at once spares copying it again and again.
        var likelyBytes = stream.CanSeek ? Math.Clamp(stream.Length - stream.Position, 0, maxBytes) : 0;
        using var content = new MemoryStream((int)Math.Min(likelyBytes, Array.MaxLength));
        var chunk = new byte[1 << 16];
        while (true)
        {
            var count = stream.Read(chunk);
            if (count == 0)
                return content.Length == content.Capacity ? content.GetBuffer() : content.ToArray();
            if (content.Length + count > maxBytes)
                return null;

            content.Write(chunk, 0, count);
        }
    }
}
