using ELFSharp.ELF.Sections;
using Iced.Intel;

namespace Tkf91.Grader.Build.Binaries;

/// <summary>One walk through machine code, along calls, jumps, and every pointer to code that it mentions.</summary>
/// <param name="pointers">By the place of each pointer in the file: what the loader writes into it.</param>
/// <param name="hasFixedAddresses">Whether a plain number in an instruction may be an address.</param>
internal sealed class CodeWalk(
    List<CodeSection> code,
    List<SymbolEntry<ulong>> functions,
    Dictionary<ulong, ulong> pointers,
    bool hasFixedAddresses
)
{
    private const int MostInstructions = 2_000_000;

    private readonly Dictionary<ulong, Instruction> seen = [];
    private readonly Stack<ulong> pending = [];
    private bool isComplete = true;

    public Reach From(IEnumerable<ulong> entries)
    {
        foreach (var entry in entries)
            pending.Push(entry);

        while (seen.Count < MostInstructions && pending.TryPop(out var start))
        {
            if (seen.ContainsKey(start) || !code.Exists(section => section.Contains(start)))
                continue;

            // With its size known a function is read whole, which covers the targets of its switch statements.
            if (functions.Find(symbol => symbol.Value == start && symbol.Size > 0) is { } function)
                ReadFunction(start, start + function.Size);
            else
                ReadWhileFlowGoesOn(start);
        }

        return new(seen, isComplete);
    }

    private static bool EndsFlow(Instruction instruction) =>
        instruction.FlowControl
            is FlowControl.Return
                or FlowControl.UnconditionalBranch
                or FlowControl.IndirectBranch
                or FlowControl.Exception
                or FlowControl.Interrupt;

    private void ReadFunction(ulong start, ulong end)
    {
        foreach (var instruction in InstructionsFrom(start).TakeWhile(instruction => instruction.IP < end))
            Visit(instruction, Targets(instruction).Where(target => target < start || target >= end));
    }

    private void ReadWhileFlowGoesOn(ulong start)
    {
        foreach (var instruction in InstructionsFrom(start))
        {
            if (seen.ContainsKey(instruction.IP))
                return;

            Visit(instruction, Targets(instruction));
            if (EndsFlow(instruction))
                return;
        }
    }

    private void Visit(Instruction instruction, IEnumerable<ulong> targets)
    {
        seen[instruction.IP] = instruction;
        foreach (var target in targets)
            pending.Push(target);

        var isIndirect = instruction.FlowControl is FlowControl.IndirectCall or FlowControl.IndirectBranch;
        if (isIndirect && !ReadsKnownPointer(instruction))
            isComplete = false;
    }

    private bool ReadsKnownPointer(Instruction instruction) =>
        instruction.IsIPRelativeMemoryOperand && pointers.ContainsKey(instruction.IPRelativeMemoryAddress);

    private IEnumerable<ulong> Targets(Instruction instruction)
    {
        if (instruction.Op0Kind == OpKind.NearBranch64)
            yield return instruction.NearBranchTarget;

        var loadsNumber =
            instruction is { Mnemonic: Mnemonic.Mov, Op1Kind: OpKind.Immediate32 or OpKind.Immediate32to64 };
        if (hasFixedAddresses && loadsNumber)
            yield return instruction.GetImmediate(1);

        if (instruction.IsIPRelativeMemoryOperand)
        {
            var address = instruction.IPRelativeMemoryAddress;
            yield return pointers.GetValueOrDefault(address, address);
        }
    }

    private IEnumerable<Instruction> InstructionsFrom(ulong address) =>
        code.Where(section => section.Contains(address)).SelectMany(section => section.InstructionsFrom(address));
}
