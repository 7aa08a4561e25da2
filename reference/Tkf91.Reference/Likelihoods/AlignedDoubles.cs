using System.Runtime.InteropServices;

namespace Tkf91.Reference.Likelihoods;

/// <summary>Doubles from the start of a cache line, so that no vector of them straddles two.</summary>
internal sealed unsafe class AlignedDoubles : IDisposable
{
    private const int CacheLine = 64;

    /// <param name="count">How many.</param>
    /// <param name="isZeroed">False saves a pass over memory in which everything is written before it is read.</param>
    public AlignedDoubles(long count, bool isZeroed = true)
    {
        Start = (double*)NativeMemory.AlignedAlloc((nuint)count * sizeof(double), CacheLine);
        if (isZeroed)
            NativeMemory.Clear(Start, (nuint)count * sizeof(double));
    }

    public double* Start { get; private set; }

    public void Dispose()
    {
        NativeMemory.AlignedFree(Start);
        Start = null;
    }
}
