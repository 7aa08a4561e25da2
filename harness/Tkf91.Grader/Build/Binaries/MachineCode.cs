using System.Buffers.Binary;
using System.Text;
using ELFSharp.ELF;
using ELFSharp.ELF.Sections;

namespace Tkf91.Grader.Build.Binaries;

/// <summary>An x86-64 shared library or program, read but never loaded.</summary>
internal sealed class MachineCode
{
    private const int RelocationBytes = 24;

    private const int AbsoluteRelocation = 1;
    private const int RelativeRelocation = 8;
    private const int ResolvedRelocation = 37;

    private readonly List<CodeSection> code;
    private readonly List<SymbolEntry<ulong>> functions;
    private readonly Dictionary<string, ulong> exports = [];
    private readonly ulong entryPoint;

    // Such a program holds its addresses as plain numbers, which no relocation points out.
    private readonly bool hasFixedAddresses;

    // What the loader writes into each pointer of the file: 0 for a function of another library.
    private readonly Dictionary<ulong, ulong> pointers = [];

    // Those of them that are the code's own data, not the linker's way to call a function by name.
    private readonly List<ulong> stored = [];

    private MachineCode(ELF<ulong> elf)
    {
        entryPoint = elf.EntryPoint;
        hasFixedAddresses = elf.Type == FileType.Executable;
        code =
        [
            .. elf
                .Sections.Where(IsCode)
                .Select(section => new CodeSection(section.LoadAddress, section.GetContents())),
        ];
        var symbols = elf.GetSections<SymbolTable<ulong>>().SelectMany(table => table.Entries);
        functions = [.. symbols.Where(IsFunction).DistinctBy(symbol => (symbol.Name, symbol.Value))];

        List<SymbolEntry<ulong>> dynamic = elf.TryGetSection(".dynsym", out var table)
            ? [.. ((SymbolTable<ulong>)table).Entries]
            : [];
        foreach (var symbol in dynamic.Where(IsFunction))
            exports[symbol.Name] = symbol.Value;
        Imports = [.. dynamic.Where(symbol => symbol.Value == 0).Select(symbol => symbol.Name)];
        IsLibrary = !hasFixedAddresses && !elf.TryGetSection(".interp", out _) && exports.Count > 0;
        NeededLibraries = LibrariesNamedIn(elf);

        ReadRelocations(elf, dynamic);
        if (hasFixedAddresses)
            stored.AddRange(NumbersInData(elf));
    }

    public bool IsLibrary { get; }

    public IReadOnlyList<string> Imports { get; }

    public IReadOnlyList<string> NeededLibraries { get; }

    public IEnumerable<string> Functions => functions.Select(symbol => symbol.Name).Distinct();

    /// <summary>
    /// All that can run once the file is started, or once these exports are called, through any pointer too.
    /// </summary>
    public Reach ReachOfWholeRun(IEnumerable<string> called)
    {
        ulong[] start = IsLibrary ? [] : [entryPoint];
        return Reach([.. start, .. called.Select(AddressOf).OfType<ulong>(), .. stored]);
    }

    /// <summary>
    /// What a pointer that is set at run time could lead to: tables of functions, virtual methods, and what
    /// constructors mention.
    /// </summary>
    public Reach ReachThroughData() => Reach(stored);

    /// <summary>Null unless it is an x86-64 ELF file with code in it.</summary>
    public static MachineCode? TryRead(byte[] file)
    {
        try
        {
            if (!ELFReader.TryLoad<ulong>(new MemoryStream(file), shouldOwnStream: true, out var elf))
                return null;

            return elf.Machine == Machine.AMD64 && elf.Sections.Any(IsCode) ? new(elf) : null;
        }
        catch (Exception)
        {
            // A student's file may be damaged in any way, and the loader will say so if it matters.
            return null;
        }
    }

    public bool Exports(string name) => exports.ContainsKey(name);

    public ulong? AddressOf(string name) => exports.TryGetValue(name, out var address) ? address : null;

    /// <summary>
    /// Follows calls, jumps, and every pointer to code that the instructions mention. Null if there is no such export.
    /// </summary>
    public Reach? Reach(string name) => AddressOf(name) is { } entry ? Reach([entry]) : null;

    private Reach Reach(IEnumerable<ulong> entries) =>
        new CodeWalk(code, functions, pointers, hasFixedAddresses).From(entries);

    private static List<string> LibrariesNamedIn(ELF<ulong> elf)
    {
        if (!elf.TryGetSection(".dynstr", out var table))
            return [];

        var names = Encoding.UTF8.GetString(table.GetContents()).Split('\0');
        return [.. names.Where(name => name.Contains(".so"))];
    }

    private static bool IsFunction(SymbolEntry<ulong> symbol) =>
        symbol.Type == SymbolType.Function && symbol.Value != 0;

    private static bool IsCode(Section<ulong> section) => section.Flags.HasFlag(SectionFlags.Executable);

    private static IEnumerable<ulong> NumbersInData(ELF<ulong> elf) =>
        from section in elf.Sections
        where section.Name is ".data" or ".rodata" or ".data.rel.ro" or ".init_array"
        from word in section.GetContents().Chunk(sizeof(ulong))
        where word.Length == sizeof(ulong)
        select BinaryPrimitives.ReadUInt64LittleEndian(word);

    private void ReadRelocations(ELF<ulong> elf, List<SymbolEntry<ulong>> dynamic)
    {
        var tables = elf.Sections.Where(section => section.Type == SectionType.RelocationAddends);
        foreach (var relocation in tables.SelectMany(section => section.GetContents().Chunk(RelocationBytes)))
        {
            ulong Word(int index) => BinaryPrimitives.ReadUInt64LittleEndian(relocation.AsSpan(8 * index));
            var place = Word(0);
            var kind = (uint)Word(1);
            var symbol = (int)(Word(1) >> 32);
            var addend = Word(2);

            // A static C library picks its vector routines through a resolver, and they are not the student's.
            pointers[place] = kind switch
            {
                RelativeRelocation => addend,
                ResolvedRelocation => 0,
                _ => addend + (dynamic.ElementAtOrDefault(symbol)?.Value ?? 0),
            };
            if (kind is AbsoluteRelocation or RelativeRelocation)
                stored.Add(pointers[place]);
        }
    }
}
