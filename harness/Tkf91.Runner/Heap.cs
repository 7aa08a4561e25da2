using System.Runtime.CompilerServices;

namespace Tkf91.Runner;

/// <summary>
/// Keeps the managed heap's pages from one call to the next. On a virtual machine a fresh page costs
/// several times the work that is done in it, and by an amount that differs from run to run.
/// </summary>
internal static class Heap
{
    /// <summary>The variable in which the grader says how many megabytes of large objects to keep room for.</summary>
    public const string KeptVariable = "TKF91_KEPT_MEGABYTES";

    private static byte[]? fence;

    /// <summary>The collector returns free memory at the end of the heap, but not a hole below a live object.</summary>
    public static void Prepare()
    {
        if (int.TryParse(Environment.GetEnvironmentVariable(KeptVariable), out var megabytes))
            fence = FenceAfterHole(megabytes);
        Tidy();
    }

    public static void Tidy()
    {
        GC.Collect();
        GC.KeepAlive(fence);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static byte[] FenceAfterHole(int megabytes)
    {
        var hole = GC.AllocateUninitializedArray<byte>(megabytes << 20);
        var largeObject = new byte[100_000];
        GC.KeepAlive(hole);
        return largeObject;
    }
}
