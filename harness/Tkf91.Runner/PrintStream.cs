namespace Tkf91.Runner;

/// <summary>
/// Passes on the first prints of each call at once, so that they survive a crash, and buffers
/// the rest, so that a forgotten print in an inner loop does not cost a system call a cell.
/// </summary>
internal sealed class PrintStream(Stream target) : Stream
{
    /// <summary>Set when a case is run to see what it prints, so that nothing at all is buffered.</summary>
    public const string UnbufferedVariable = "TKF91_UNBUFFERED";

    private static readonly int PromptWrites = IsUnbuffered ? int.MaxValue : 200;

    private readonly BufferedStream buffered = new(target, 1 << 16);
    private int flushes;

    public static bool IsUnbuffered => Environment.GetEnvironmentVariable(UnbufferedVariable) is not null;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public void EndCall()
    {
        if (flushes > PromptWrites)
            buffered.Flush();
        flushes = 0;
    }

    public override void Flush()
    {
        flushes++;
        if (flushes <= PromptWrites)
            buffered.Flush();
    }

    public override void Write(byte[] buffer, int offset, int count) => buffered.Write(buffer, offset, count);

    public override void Write(ReadOnlySpan<byte> buffer) => buffered.Write(buffer);

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();
}
