using System.Runtime.InteropServices;

namespace Tkf91.Reference.Likelihoods;

/// <summary>Zeroed doubles from the start of a cache line, so that no vector of them straddles two.</summary>
internal sealed unsafe class AlignedDoubles : IDisposable
{
    private const int CacheLine = 64;

    public AlignedDoubles(long count)
    {
        Start = (double*)NativeMemory.AlignedAlloc((nuint)count * sizeof(double), CacheLine);
        NativeMemory.Clear(Start, (nuint)count * sizeof(double));
    }

    public double* Start { get; private set; }

    public void Dispose()
    {
        NativeMemory.AlignedFree(Start);
        Start = null;
    }
}
