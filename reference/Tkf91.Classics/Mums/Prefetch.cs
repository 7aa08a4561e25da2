using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Classics.Mums;

/// <summary>
/// Asks for memory some steps before it is needed. An index of a genome is read at random and outgrows the caches, so
/// without this each letter would cost more the more letters there are.
/// </summary>
internal static class Prefetch
{
    public const int Distance = 32;

    /// <summary>Only a hint, which reads nothing, so the index may be out of range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void At<T>(ReadOnlySpan<T> items, int index)
        where T : unmanaged
    {
        if (Sse.IsSupported)
            Sse.Prefetch0((T*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(items)) + index);
    }
}
