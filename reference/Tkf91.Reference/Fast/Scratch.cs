using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Tkf91.Reference.Fast;

/// <summary>Pinned memory that one alignment after another is carved from, so that a call allocates only its result.</summary>
internal sealed unsafe class Scratch
{
    private const int CacheLine = 64;
    private const int SmallestChunk = 1 << 20;

    private readonly List<byte[]> chunks = [];
    private int current;
    private int used;

    public long Bytes { get; private set; }

    /// <summary>Takes back everything that was handed out.</summary>
    public void Reset() => (current, used) = (0, 0);

    /// <summary>Room for <paramref name="count"/> items at the start of a cache line, not cleared.</summary>
    public T* Take<T>(int count)
        where T : unmanaged
    {
        var bytes = checked(count * sizeof(T) + CacheLine);
        while (current < chunks.Count && chunks[current].Length - used < bytes)
            (current, used) = (current + 1, 0);
        if (current == chunks.Count)
        {
            chunks.Add(GC.AllocateUninitializedArray<byte>(Math.Max(bytes, SmallestChunk), pinned: true));
            Bytes += chunks[current].Length;
        }

        var start = (nint)Unsafe.AsPointer(ref MemoryMarshal.GetArrayDataReference(chunks[current])) + used;
        used += bytes;
        return (T*)((start + CacheLine - 1) & -CacheLine);
    }
}
