using System.Text;

namespace Tkf91.Grader.Profiling.Meter;

/// <summary>
/// Writes the smallest shared library that Linux on x86-64 loads, so that no C compiler is needed to have one.
/// It has the loader's tables, then zeroed data, then the code.
/// </summary>
/// <param name="Needed">The libraries that it imports from.</param>
/// <param name="Imports">The loader puts their addresses at <see cref="ImportsAt"/>, in this order.</param>
/// <param name="Exports">The address of each function that it defines.</param>
/// <param name="Constructor">The address of the function that runs when it is loaded.</param>
internal sealed record ElfLibrary(
    IReadOnlyList<string> Needed,
    IReadOnlyList<string> Imports,
    IReadOnlyDictionary<string, long> Exports,
    long Constructor,
    byte[] Code
)
{
    // Each part lies in memory where it lies in the file.
    public const int ImportsAt = 0x4000;
    public const int DataAt = 0x5000;
    public const int CodeAt = 0x2_0000;

    private const int DynamicAt = 0x200;
    private const int HashAt = 0x400;
    private const int SymbolsAt = 0x1000;
    private const int NamesAt = 0x2000;
    private const int RelocationsAt = 0x3000;

    private const int Page = 0x1000;
    private const int SymbolBytes = 24;
    private const int RelocationBytes = 24;

    // The table of symbols and that of names both start with an empty one.
    private readonly List<string> symbols = ["", .. Imports, .. Exports.Keys];

    private enum Segment
    {
        Load = 1,
        Dynamic = 2,
        Stack = 0x6474_E551,
    }

    private enum Access
    {
        ReadAndRun = 5,
        ReadAndWrite = 6,
    }

    private enum Tag : long
    {
        Needed = 1,
        Hash = 4,
        Names = 5,
        Symbols = 6,
        Relocations = 7,
        RelocationsSize = 8,
        RelocationSize = 9,
        NamesSize = 10,
        SymbolSize = 11,
        Constructor = 12,
    }

    private string Names => string.Concat(symbols.Concat(Needed).Select(name => $"{name}\0"));

    public byte[] ToBytes()
    {
        using var image = new MemoryStream();
        using var writer = new BinaryWriter(image);
        void WriteAt(int place, Action<BinaryWriter> write)
        {
            image.Position = place;
            write(writer);
        }

        WriteAt(0, WriteHeaders);
        WriteAt(DynamicAt, WriteDynamic);
        WriteAt(HashAt, WriteHash);
        WriteAt(SymbolsAt + SymbolBytes, WriteSymbols);
        WriteAt(NamesAt, target => target.Write(Encoding.ASCII.GetBytes(Names)));
        WriteAt(RelocationsAt, WriteRelocations);
        WriteAt(CodeAt, target => target.Write(Code));
        return image.ToArray();
    }

    private static void WriteSegment(BinaryWriter writer, Segment kind, Access access, long place, long bytes)
    {
        writer.Write((int)kind);
        writer.Write((int)access);
        foreach (var field in (long[])[place, place, place, bytes, bytes, kind == Segment.Load ? Page : sizeof(long)])
            writer.Write(field);
    }

    private void WriteHeaders(BinaryWriter writer)
    {
        const short SharedLibrary = 3;
        const short X64 = 62;
        const int Version = 1;
        const short HeaderBytes = 64;
        const short SegmentBytes = 56;
        const short Segments = 4;

        // 64 bits, little-endian, version 1.
        writer.Write("\u007FELF\u0002\u0001\u0001\0\0\0\0\0\0\0\0\0"u8);
        writer.Write(SharedLibrary);
        writer.Write(X64);
        writer.Write(Version);

        // It has no entry point, sections or flags, and the segments follow the header.
        writer.Write(0L);
        writer.Write((long)HeaderBytes);
        writer.Write(0L);
        writer.Write(0);
        foreach (var field in (short[])[HeaderBytes, SegmentBytes, Segments, 0, 0, 0])
            writer.Write(field);

        WriteSegment(writer, Segment.Load, Access.ReadAndWrite, 0, CodeAt);
        WriteSegment(writer, Segment.Load, Access.ReadAndRun, CodeAt, Code.Length);
        WriteSegment(writer, Segment.Dynamic, Access.ReadAndWrite, DynamicAt, HashAt - DynamicAt);
        WriteSegment(writer, Segment.Stack, Access.ReadAndWrite, 0, 0);
    }

    private void WriteDynamic(BinaryWriter writer)
    {
        (Tag, long)[] entries =
        [
            .. Needed.Select(library => (Tag.Needed, (long)OffsetOf(library))),
            (Tag.Hash, HashAt),
            (Tag.Names, NamesAt),
            (Tag.NamesSize, Names.Length),
            (Tag.Symbols, SymbolsAt),
            (Tag.SymbolSize, SymbolBytes),
            (Tag.Relocations, RelocationsAt),
            (Tag.RelocationsSize, Imports.Count * RelocationBytes),
            (Tag.RelocationSize, RelocationBytes),
            (Tag.Constructor, Constructor),
        ];
        foreach (var (tag, value) in entries)
        {
            writer.Write((long)tag);
            writer.Write(value);
        }
    }

    // One bucket, whose chain runs from the last symbol to the first.
    private void WriteHash(BinaryWriter writer)
    {
        writer.Write(1);
        writer.Write(symbols.Count);
        writer.Write(symbols.Count - 1);
        for (var index = 0; index < symbols.Count; index++)
            writer.Write(Math.Max(0, index - 1));
    }

    private void WriteSymbols(BinaryWriter writer)
    {
        const short GlobalFunction = 0x12;
        foreach (var name in symbols.Skip(1))
        {
            // To the loader, any section but 0 means that the symbol is defined here.
            var section = Exports.TryGetValue(name, out var address) ? 1 : 0;
            writer.Write(OffsetOf(name));
            writer.Write(GlobalFunction);
            writer.Write((short)section);
            writer.Write(address);
            writer.Write(0L);
        }
    }

    private void WriteRelocations(BinaryWriter writer)
    {
        const int AddressOfSymbol = 6;
        foreach (var (index, name) in Imports.Index())
        {
            writer.Write((long)ImportsAt + index * sizeof(long));
            writer.Write(AddressOfSymbol);
            writer.Write(symbols.IndexOf(name));
            writer.Write(0L);
        }
    }

    private int OffsetOf(string name) => Names.IndexOf($"\0{name}\0", StringComparison.Ordinal) + 1;
}
