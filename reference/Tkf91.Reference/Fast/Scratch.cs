using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tkf91.Reference.Fast;

/// <summary>
/// Pinned memory that one alignment after another is carved from, so that a call allocates only its result.
/// </summary>
internal sealed unsafe class Scratch
{
    private const int CacheLine = 64;
    private const int SmallestChunk = 1 << 20;

    private readonly List<byte[]> chunks = [];
    private int nextChunk;
    private byte* free;
    private byte* end;

    public long Bytes { get; private set; }

    /// <summary>Takes back everything that was handed out.</summary>
    public void Reset()
    {
        nextChunk = 0;
        free = end = null;
    }

    /// <summary>Room for <paramref name="count"/> items at the start of a cache line, not cleared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T* Take<T>(int count)
        where T : unmanaged
    {
        var bytes = ((long)count * sizeof(T) + CacheLine - 1) & -CacheLine;
        if (end - free < bytes)
            OpenChunk(checked((int)bytes + CacheLine));
        free += bytes;
        return (T*)(free - bytes);
    }

    private void OpenChunk(int bytes)
    {
        while (nextChunk < chunks.Count && chunks[nextChunk].Length < bytes)
            nextChunk++;
        if (nextChunk == chunks.Count)
        {
            chunks.Add(GC.AllocateUninitializedArray<byte>(Math.Max(bytes, SmallestChunk), pinned: true));
            Bytes += chunks[^1].Length;
        }

        var chunk = chunks[nextChunk++];
        var start = (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(chunk));
        free = (byte*)((nint)(start + CacheLine - 1) & -CacheLine);
        end = start + chunk.Length;
    }
}
