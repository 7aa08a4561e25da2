using System.Text;

namespace Tkf91.Grader.Processes;

/// <summary>Drains a stream, so that its writer never blocks, and keeps the first and last bytes.</summary>
internal sealed class OutputTail
{
    private readonly Lock gate = new();
    private readonly List<byte> kept = [];
    private readonly int keptAtEachEnd;
    private readonly Thread reader;
    private long total;

    public OutputTail(Stream stream, int keptAtEachEnd)
    {
        this.keptAtEachEnd = keptAtEachEnd;
        reader = new Thread(() => Drain(stream)) { IsBackground = true };
        reader.Start();
    }

    public long Bytes => Interlocked.Read(ref total);

    /// <summary>What was written, once the writer has ended. Invalid UTF-8 becomes U+FFFD.</summary>
    public string Text()
    {
        // A grandchild may still hold the other end.
        var clock = new AwakeClock();
        while (reader.IsAlive && clock.Elapsed < TimeSpan.FromSeconds(2))
            reader.Join(TimeSpan.FromMilliseconds(100));

        lock (gate)
        {
            byte[] bytes = [.. kept];
            if (total == bytes.Length)
                return Encoding.UTF8.GetString(bytes);

            var first = Encoding.UTF8.GetString(bytes.AsSpan(0, keptAtEachEnd));
            var last = Encoding.UTF8.GetString(bytes.AsSpan(keptAtEachEnd));
            return $"{first}\n[…]\n{last}";
        }
    }

    private void Drain(Stream stream)
    {
        var chunk = new byte[1 << 16];
        try
        {
            while (stream.Read(chunk) is > 0 and var count)
            {
                lock (gate)
                {
                    total += count;
                    kept.AddRange(chunk.AsSpan(0, count));
                    if (kept.Count > 2 * keptAtEachEnd)
                        kept.RemoveRange(keptAtEachEnd, kept.Count - 2 * keptAtEachEnd);
                }
            }
        }
        catch (Exception error) when (error is IOException or ObjectDisposedException)
        {
            // The process was disposed of while it still wrote.
        }
    }
}
