using System.Buffers.Binary;
using ELFSharp.ELF;
using ELFSharp.ELF.Sections;
using Iced.Intel;

namespace Tkf91.Grader.Quality;

/// <summary>An x86-64 shared library, read but never loaded.</summary>
internal sealed class MachineCode
{
    private const int RelocationBytes = 24, AbsoluteRelocation = 1, RelativeRelocation = 8, MostInstructions = 2_000_000;

    private readonly List<(ulong Address, byte[] Bytes)> code;
    private readonly List<SymbolEntry<ulong>> functions;
    private readonly Dictionary<string, ulong> exports = [];

    // What the loader writes into each pointer of the file: 0 for a function of another library.
    private readonly Dictionary<ulong, ulong> pointers = [];

    // Those of them that are the code's own data, not the linker's way to call a function by name.
    private readonly List<ulong> stored = [];

    private MachineCode(ELF<ulong> elf)
    {
        code = [.. elf.Sections.Where(section => section.Flags.HasFlag(SectionFlags.Executable)).Select(section => (section.LoadAddress, section.GetContents()))];
        functions = [.. elf.GetSections<SymbolTable<ulong>>().SelectMany(table => table.Entries).Where(IsFunction).DistinctBy(symbol => (symbol.Name, symbol.Value))];
        var dynamic = ((SymbolTable<ulong>)elf.GetSection(".dynsym")).Entries.ToList();
        foreach (var symbol in dynamic.Where(IsFunction))
            exports[symbol.Name] = symbol.Value;

        foreach (var entry in elf.Sections.Where(section => section.Type == SectionType.RelocationAddends).SelectMany(section => section.GetContents().Chunk(RelocationBytes)))
        {
            ulong Word(int index) => BinaryPrimitives.ReadUInt64LittleEndian(entry.AsSpan(8 * index));
            pointers[Word(0)] = Word(2) + ((uint)Word(1) == RelativeRelocation ? 0 : dynamic[(int)(Word(1) >> 32)].Value);
            if ((uint)Word(1) is AbsoluteRelocation or RelativeRelocation)
                stored.Add(pointers[Word(0)]);
        }
    }

    public IEnumerable<string> Functions => functions.Select(symbol => symbol.Name).Distinct();

    /// <summary>What a pointer that is set at run time could lead to: tables of functions, virtual methods, and what constructors mention.</summary>
    public Reach ReachThroughData() => Reach(stored);

    public static MachineCode? TryRead(byte[] file)
    {
        try
        {
            return ELFReader.TryLoad<ulong>(new MemoryStream(file), shouldOwnStream: true, out var elf) && elf.Machine == Machine.AMD64 ? new(elf) : null;
        }
        catch (Exception)
        {
            // A student's file may be damaged in any way, and the loader will say so if it matters.
            return null;
        }
    }

    public bool Exports(string name) => exports.ContainsKey(name);

    public ulong? AddressOf(string name) => exports.TryGetValue(name, out var address) ? address : null;

    /// <summary>Follows calls, jumps, and every pointer to code that the instructions mention. Null if there is no such export.</summary>
    public Reach? Reach(string name) => AddressOf(name) is { } entry ? Reach([entry]) : null;

    private Reach Reach(IEnumerable<ulong> entries)
    {
        var (seen, pending, isComplete) = (new Dictionary<ulong, Instruction>(), new Stack<ulong>(entries), true);
        while (seen.Count < MostInstructions && pending.TryPop(out var start))
        {
            // With its size known a function is read whole, which covers the targets of its switch statements.
            var end = seen.ContainsKey(start) ? start : functions.Find(symbol => symbol.Value == start && symbol.Size > 0) is { } known ? start + known.Size : (ulong?)null;
            foreach (var instruction in From(start).TakeWhile(instruction => end is null ? !seen.ContainsKey(instruction.IP) : instruction.IP < end))
            {
                seen[instruction.IP] = instruction;
                foreach (var target in Targets(instruction).Where(target => end is null || target < start || target >= end))
                    pending.Push(target);

                var flow = instruction.FlowControl;
                var isIndirect = flow == FlowControl.IndirectCall || flow == FlowControl.IndirectBranch;
                isComplete &= !isIndirect || (instruction.IsIPRelativeMemoryOperand && pointers.ContainsKey(instruction.IPRelativeMemoryAddress));
                if (end is null && flow is FlowControl.Return or FlowControl.UnconditionalBranch or FlowControl.IndirectBranch or FlowControl.Exception or FlowControl.Interrupt)
                    break;
            }
        }

        return new(seen, isComplete);
    }

    private static bool IsFunction(SymbolEntry<ulong> symbol) => symbol.Type == SymbolType.Function && symbol.Value != 0;

    private IEnumerable<ulong> Targets(Instruction instruction)
    {
        if (instruction.Op0Kind == OpKind.NearBranch64)
            yield return instruction.NearBranchTarget;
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
            foreach (var instruction in Decoder.Create(64, new ByteArrayCodeReader(bytes, offset, bytes.Length - offset), address))
                yield return instruction;
        }
    }
}
