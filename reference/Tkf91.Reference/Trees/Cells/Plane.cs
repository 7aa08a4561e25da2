using System.Runtime.InteropServices;

namespace Tkf91.Reference.Trees.Cells;

/// <summary>
/// The values of one plane's cells, which start out undefined. They lie outside the garbage collector's heap, so that
/// a plane's memory is free as soon as it is dropped.
/// </summary>
internal sealed unsafe class Plane<T>(Lattice lattice, int index, int width) : IDisposable
    where T : unmanaged
{
    private T* values = (T*)NativeMemory.Alloc((nuint)(lattice.PlaneSize(index) * width), (nuint)sizeof(T));

    public int Index { get; } = index;

    public long FirstCell { get; } = lattice.PlaneStart(index);

    public Span<T> this[long cell] => new(values + (cell - FirstCell) * width, width);

    public void Fill(T value)
    {
        for (var cell = FirstCell; cell < lattice.PlaneStart(Index + 1); cell++)
            this[cell].Fill(value);
    }

    public void Dispose()
    {
        NativeMemory.Free(values);
        values = null;
    }
}

/// <summary>A plane and the one before it, which hold all that the steps from its cells reach.</summary>
internal readonly record struct PlanePair<T>(Plane<T> Current, Plane<T>? Previous)
    where T : unmanaged
{
    public Span<T> this[long cell] => cell >= Current.FirstCell ? Current[cell] : Previous![cell];
}
