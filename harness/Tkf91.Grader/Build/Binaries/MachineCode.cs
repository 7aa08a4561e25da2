using System.Buffers.Binary;
using ELFSharp.ELF;
using ELFSharp.ELF.Sections;
using Iced.Intel;

namespace Tkf91.Grader.Build.Binaries;

/// <summary>An x86-64 shared library or program, read but never loaded.</summary>
internal sealed class MachineCode
{
    private const int RelocationBytes = 24,
        MostInstructions = 2_000_000;
    private const int AbsoluteRelocation = 1,
        RelativeRelocation = 8,
        ResolvedRelocation = 37;

    private readonly List<(ulong Address, byte[] Bytes)> code;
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
        (entryPoint, hasFixedAddresses) = (elf.EntryPoint, elf.Type == FileType.Executable);
        code = [.. elf.Sections.Where(IsCode).Select(section => (section.LoadAddress, section.GetContents()))];
        var symbols = elf.GetSections<SymbolTable<ulong>>().SelectMany(table => table.Entries);
        functions = [.. symbols.Where(IsFunction).DistinctBy(symbol => (symbol.Name, symbol.Value))];

        List<SymbolEntry<ulong>> dynamic = elf.TryGetSection(".dynsym", out var table)
            ? [.. ((SymbolTable<ulong>)table).Entries]
            : [];
        foreach (var symbol in dynamic.Where(IsFunction))
            exports[symbol.Name] = symbol.Value;
        Imports = [.. dynamic.Where(symbol => symbol.Value == 0).Select(symbol => symbol.Name)];
        IsLibrary = !hasFixedAddresses && !elf.TryGetSection(".interp", out _) && exports.Count > 0;
        NeededLibraries = elf.TryGetSection(".dynstr", out var names)
            ?
            [
                .. System
                    .Text.Encoding.UTF8.GetString(names.GetContents())
                    .Split('\0')
                    .Where(name => name.Contains(".so")),
            ]
            : [];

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
    public Reach ReachOfWholeRun(IEnumerable<string> called) =>
        Reach([.. IsLibrary ? [] : new[] { entryPoint }, .. called.Select(AddressOf).OfType<ulong>(), .. stored]);

    /// <summary>
    /// What a pointer that is set at run time could lead to: tables of functions, virtual methods, and what
    /// constructors mention.
    /// </summary>
    public Reach ReachThroughData() => Reach(stored);

    public static MachineCode? TryRead(byte[] file)
    {
        try
        {
            return
                ELFReader.TryLoad<ulong>(new MemoryStream(file), shouldOwnStream: true, out var elf)
                && elf.Machine == Machine.AMD64
                && elf.Sections.Any(IsCode)
                ? new(elf)
                : null;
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

    private Reach Reach(IEnumerable<ulong> entries)
    {
        var (seen, pending, isComplete) = (new Dictionary<ulong, Instruction>(), new Stack<ulong>(entries), true);
        while (seen.Count < MostInstructions && pending.TryPop(out var start))
        {
            if (!code.Exists(section => start - section.Address < (ulong)section.Bytes.Length))
                continue;

            // With its size known a function is read whole, which covers the targets of its switch statements.
            var end =
                seen.ContainsKey(start) ? start
                : functions.Find(symbol => symbol.Value == start && symbol.Size > 0) is { } known ? start + known.Size
                : (ulong?)null;
            foreach (
                var instruction in From(start)
                    .TakeWhile(instruction => end is null ? !seen.ContainsKey(instruction.IP) : instruction.IP < end)
            )
            {
                seen[instruction.IP] = instruction;
                foreach (
                    var target in Targets(instruction).Where(target => end is null || target < start || target >= end)
                )
                {
                    pending.Push(target);
                }

                var flow = instruction.FlowControl;
                var isIndirect = flow == FlowControl.IndirectCall || flow == FlowControl.IndirectBranch;
                isComplete &=
                    !isIndirect
                    || (
                        instruction.IsIPRelativeMemoryOperand
                        && pointers.ContainsKey(instruction.IPRelativeMemoryAddress)
                    );
                if (
                    end is null
                    && flow
                        is FlowControl.Return
                            or FlowControl.UnconditionalBranch
                            or FlowControl.IndirectBranch
                            or FlowControl.Exception
                            or FlowControl.Interrupt
                )
                {
                    break;
                }
            }
        }

        return new(seen, isComplete);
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
            var (place, kind, symbol, addend) = (Word(0), (uint)Word(1), (int)(Word(1) >> 32), Word(2));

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

    private IEnumerable<ulong> Targets(Instruction instruction)
    {
        if (instruction.Op0Kind == OpKind.NearBranch64)
            yield return instruction.NearBranchTarget;
        if (
            hasFixedAddresses
            && instruction.Mnemonic == Mnemonic.Mov
            && instruction.Op1Kind is OpKind.Immediate32 or OpKind.Immediate32to64
        )
        {
            yield return instruction.GetImmediate(1);
        }

        if (!instruction.IsIPRelativeMemoryOperand)
            yield break;

        var address = instruction.IPRelativeMemoryAddress;
        yield return pointers.GetValueOrDefault(address, address);
    }

    private IEnumerable<Instruction> From(ulong address)
    {
        foreach (var (start, bytes) in code.Where(section => address - section.Address < (ulong)section.Bytes.Length))
        {
            var offset = (int)(address - start);
            foreach (
                var instruction in Decoder.Create(
                    64,
                    new ByteArrayCodeReader(bytes, offset, bytes.Length - offset),
                    address
                )
            )
            {
                yield return instruction;
            }
        }
    }
}
