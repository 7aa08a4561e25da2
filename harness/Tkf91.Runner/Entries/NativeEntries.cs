using System.Runtime.InteropServices;
using System.Text;
using Tkf91.Runner.Containment;

namespace Tkf91.Runner.Entries;

/// <summary>Finds and calls the entries of shared libraries.</summary>
internal static unsafe class NativeEntries
{
    /// <param name="arguments">
    /// The library that reports crashes or an empty string, and then for each entry its name, library and symbol.
    /// </param>
    public static IReadOnlyList<FoundEntry> Find(string[] arguments) =>
        [.. arguments[1..].Chunk(3).Select(words => Find(words[0], words[1], words[2], crashWatch: arguments[0]))];

    private static FoundEntry Find(string entry, string library, string symbol, string crashWatch)
    {
        try
        {
            return NativeLibrary.TryGetExport(NativeLibrary.Load(library), symbol, out var function)
                ? new(new(entry, true, []), () => Bind(function, crashWatch))
                : new(new(entry, false, []), null);
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException)
        {
            var reason = error.Message.Trim().Split('\n')[^1].Replace(Path.GetDirectoryName(library) + "/", "");
            return new(new(entry, false, [$"a library that cannot be loaded: {reason}"]), null);
        }
    }

    private static Func<Call, Reply> Bind(nint address, string crashWatch)
    {
        if (crashWatch != "" && NativeLibrary.TryLoad(crashWatch, out var watch))
            ((delegate* unmanaged<nint, void>)NativeLibrary.GetExport(watch, "watch_crashes"))(address);

        var function = (delegate* unmanaged<
            byte*,
            byte*,
            double,
            double,
            double,
            double*,
            byte*,
            byte*,
            double>)address;
        if (PrintStream.IsUnbuffered)
            StopBuffering();

        GuardedBuffer a = new(),
            b = new(),
            rowA = new(),
            rowB = new();
        return call =>
        {
            var size = call.A.Length + call.B.Length + 1;
            double score;
            fixed (double* pi = call.Pi)
            {
                score = function(
                    a.Holding(call.A),
                    b.Holding(call.B),
                    call.Lambda,
                    call.Mu,
                    call.T,
                    pi,
                    rowA.Junk(size),
                    rowB.Junk(size)
                );
            }

            _ = Libc.fflush(0);
            return (rowA.Fault("aligned_a") ?? rowB.Fault("aligned_b")) is { } fault
                ? new(ReplyKind.BadBuffer, Message: fault)
                : new(ReplyKind.Answer, score, rowA.Text(), rowB.Text());
        };
    }

    // A signal would otherwise take the last prints with it.
    private static void StopBuffering()
    {
        const int Unbuffered = 2;
        var process = NativeLibrary.GetMainProgramHandle();
        if (
            NativeLibrary.TryGetExport(process, OperatingSystem.IsLinux() ? "stdout" : "__stdoutp", out var stream)
            && NativeLibrary.TryGetExport(process, "setvbuf", out var setvbuf)
        )
        {
            _ = ((delegate* unmanaged<nint, nint, int, nuint, int>)setvbuf)(*(nint*)stream, 0, Unbuffered, 0);
        }
    }

    /// <summary>
    /// A buffer between two margins of junk. A small overrun shows in a margin, and a large one meets a page that
    /// faults.
    /// </summary>
    private sealed class GuardedBuffer
    {
        private const int Margin = 256,
            Page = 1 << 16,
            Alignment = 64;
        private const byte Filler = (byte)'?';

        private byte* mapping;
        private int capacity;
        private byte* start;
        private int size;

        private byte* End => mapping + Page + capacity;

        public byte* Junk(int bytes)
        {
            if (bytes + 2 * Margin + Alignment > capacity)
                Grow(2 * bytes + 2 * Margin + Alignment);
            size = bytes;
            start = (byte*)((nint)(End - Margin - size) & -Alignment);
            new Span<byte>(start - Margin, (int)(End - start) + Margin).Fill(Filler);
            return start;
        }

        public byte* Holding(string text)
        {
            Encoding.ASCII.GetBytes(text, new Span<byte>(Junk(text.Length + 1), text.Length));
            start[text.Length] = 0;
            return start;
        }

        public string? Fault(string name) =>
            new Span<byte>(start - Margin, Margin).ContainsAnyExcept(Filler) ? $"It wrote before the start of {name}."
            : new Span<byte>(start + size, (int)(End - start) - size).ContainsAnyExcept(Filler)
                ? $"It wrote past the end of {name}, which holds n + m + 1 = {size} bytes."
            : !new Span<byte>(start, size).Contains((byte)0)
                ? $"It did not end {name} with a NUL. The buffer arrives filled with junk."
            : null;

        public string Text() => Encoding.UTF8.GetString(MemoryMarshal.CreateReadOnlySpanFromNullTerminated(start));

        private void Grow(int bytes)
        {
            const int ReadAndWrite = 3,
                Private = 2;
            if (mapping != null)
                _ = Libc.munmap(mapping, (nuint)(capacity + 2 * Page));
            capacity = (bytes + Page - 1) & -Page;
            mapping = Libc.mmap(
                0,
                (nuint)(capacity + 2 * Page),
                0,
                Private | (OperatingSystem.IsLinux() ? 0x20 : 0x1000),
                -1,
                0
            );
            Libc.Checked(Libc.mprotect(mapping + Page, (nuint)capacity, ReadAndWrite), "mprotect");
        }
    }
}
