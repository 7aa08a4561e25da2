using System.Runtime.InteropServices;
using System.Text;
using Tkf91.Runner.Containment;

namespace Tkf91.Runner.Entries;

/// <summary>
/// A buffer between two margins of junk. A small overrun shows in a margin, and a large one meets a page that
/// faults.
/// </summary>
internal sealed unsafe class GuardedBuffer
{
    private const int Margin = 256;
    private const int Page = 1 << 16;
    private const int Alignment = 64;

    private const byte Filler = (byte)'?';

    private byte* mapping;
    private int capacity;
    private byte* start;
    private int size;

    private byte* End => mapping + Page + capacity;

    private nuint MappedBytes => (nuint)(capacity + 2 * Page);

    public bool IsDamagedBefore => MarginBefore.ContainsAnyExcept(Filler);

    public bool IsDamagedAfter => MarginAfter.ContainsAnyExcept(Filler);

    private Span<byte> MarginBefore => new(start - Margin, Margin);

    private Span<byte> MarginAfter => new(start + size, (int)(End - start) - size);

    /// <summary>Makes room for so many bytes, and fills its margins with junk.</summary>
    public byte* Room(int bytes)
    {
        if (bytes + 2 * Margin + Alignment > capacity)
            Grow(2 * bytes + 2 * Margin + Alignment);
        size = bytes;
        start = (byte*)((nint)(End - Margin - size) & -Alignment);
        MarginBefore.Fill(Filler);
        MarginAfter.Fill(Filler);
        return start;
    }

    /// <summary>Like <see cref="Room"/>, and fills that with junk too.</summary>
    public byte* Junk(int bytes)
    {
        new Span<byte>(Room(bytes), bytes).Fill(Filler);
        return start;
    }

    public byte* Holding(double[] numbers)
    {
        numbers.CopyTo(new Span<double>(Junk(numbers.Length * sizeof(double)), numbers.Length));
        return start;
    }

    public byte* Holding(string text)
    {
        Encoding.ASCII.GetBytes(text, new Span<byte>(Junk(text.Length + 1), text.Length));
        start[text.Length] = 0;
        return start;
    }

    public ReadOnlySpan<T> As<T>()
        where T : unmanaged => new(start, size / sizeof(T));

    public string Text() => Encoding.UTF8.GetString(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(start));

    private void Grow(int bytes)
    {
        const int NoAccess = 0;
        const int ReadAndWrite = 3;
        const int Private = 2;
        var anonymous = OperatingSystem.IsLinux() ? 0x20 : 0x1000;

        if (mapping != null)
            _ = Libc.munmap(mapping, MappedBytes);

        // The first and the last page stay without access.
        capacity = (bytes + Page - 1) & -Page;
        mapping = Libc.mmap(address: 0, MappedBytes, NoAccess, Private | anonymous, descriptor: -1, offset: 0);
        Libc.Checked(Libc.mprotect(mapping + Page, (nuint)capacity, ReadAndWrite), "mprotect");
    }
}
