using System.Text;
using Iced.Intel;
using Tkf91.Runner.Containment;
using static Iced.Intel.AssemblerRegisters;

namespace Tkf91.Grader.Profiling.Meter;

/// <summary>
/// The library that is preloaded into a submission's processes to fill a <see cref="Tally"/>. It stands in for the
/// allocator and the math functions, and counts each call before it passes it on.
/// </summary>
/// <remarks>
/// It counts subnormal operands by having the CPU trap on them. The handler of that trap switches it off and asks for
/// a single step, and the handler of the step switches it on again. Every function reaches the library's data through
/// r11, which carries no argument and need not be kept.
/// </remarks>
internal sealed class MeterCode
{
    private const int SigFpe = 8;

    // The places in ucontext_t, and that of MXCSR in the state that it points to.
    private const int SavedPlace = 168;
    private const int SavedFlags = 176;
    private const int SavedFloatState = 224;
    private const int SavedMxcsr = 24;

    private const int SingleStep = 0x100;

    // Room for a struct sigaction, in the unused end of the page of imports.
    private const int ActionAt = ElfLibrary.DataAt - 0x100;

    private readonly Assembler code = new(64);
    private readonly List<string> imports = [];
    private readonly Dictionary<string, Label> exports = [];
    private Label origin;

    public static byte[] Library(string tallyFile) => new MeterCode().Assemble(tallyFile);

    private static AssemblerMemoryOperand At(int address) => r11 + (address - ElfLibrary.CodeAt);

    private static AssemblerMemoryOperand InTally(int place) => At(ElfLibrary.DataAt + place);

    private byte[] Assemble(string tallyFile)
    {
        origin = Here();
        code.db(Encoding.UTF8.GetBytes($"{tallyFile}\0"));
        var constructor = Constructor(OnSubnormal(), OnStep());
        KeepHandlers();
        CountMathCalls();
        CountAllocations();

        using var stream = new MemoryStream();
        const BlockEncoderOptions WithAddresses = BlockEncoderOptions.ReturnNewInstructionOffsets;
        var result = code.Assemble(new StreamCodeWriter(stream), ElfLibrary.CodeAt, WithAddresses);
        long AddressOf(Label label) => (long)result.GetLabelRIP(label);

        var addresses = exports.ToDictionary(export => export.Key, export => AddressOf(export.Value));
        string[] needed = ["libm.so.6", "libc.so.6"];
        return new ElfLibrary(needed, imports, addresses, AddressOf(constructor), stream.ToArray()).ToBytes();
    }

    private Label Constructor(Label onSubnormal, Label onStep)
    {
        var start = Function();
        code.push(rbx);
        MapTally();
        Handle(SigFpe, onSubnormal);
        Handle(Libc.SigTrap, onStep);

        // Threads inherit the mode from the one that starts them.
        code.push(rax);
        code.stmxcsr(__dword_ptr[rsp]);
        ApplyMode(__dword_ptr[rsp]);
        code.ldmxcsr(__dword_ptr[rsp]);
        code.pop(rax);
        code.pop(rbx);
        code.ret();
        return start;
    }

    private void MapTally()
    {
        const int OpenToReadAndWrite = 2;
        const int ReadableAndWritable = 3;
        const int SharedAtThatAddress = 0x11;

        // The file's name stands at the start of the code.
        code.mov(rdi, r11);
        code.mov(esi, OpenToReadAndWrite);
        code.xor(eax, eax);
        Call("open");
        code.mov(ebx, eax);

        code.lea(rdi, InTally(0));
        code.mov(esi, Tally.Size);
        code.mov(edx, ReadableAndWritable);
        code.mov(ecx, SharedAtThatAddress);
        code.mov(r8d, ebx);
        code.xor(r9d, r9d);
        Call("mmap");

        code.mov(edi, ebx);
        Call("close");
    }

    private void Handle(int signal, Label handler)
    {
        const int FlagsInAction = 136;
        const int WithContextAndRestart = 0x1000_0004;
        code.lea(rsi, At(ActionAt));
        code.lea(rax, __[handler]);
        code.mov(__qword_ptr[rsi], rax);
        code.mov(__dword_ptr[rsi + FlagsInAction], WithContextAndRestart);
        code.mov(edi, signal);
        code.xor(edx, edx);
        Call("__sigaction");
    }

    // A handler gets the signal's details in rsi, and the state that it returns to in rdx.
    private Label OnSubnormal()
    {
        const int ReasonInDetails = 8;
        const int LastIntegerReason = 2;
        var done = code.CreateLabel();
        var giveUp = code.CreateLabel();

        var start = Function();
        code.cmp(__dword_ptr[rsi + ReasonInDetails], LastIntegerReason);
        code.jle(giveUp);
        code.mov(rax, __qword_ptr[rdx + SavedFloatState]);
        code.bts(__dword_ptr[rax + SavedMxcsr], (byte)int.Log2(FloatMode.NoTrap));
        code.jc(giveUp);

        code.mov(rcx, __qword_ptr[InTally(Tally.TrapsAt)]);
        code.cmp(rcx, Tally.MostTraps);
        code.jae(done);
        code.inc(__qword_ptr[InTally(Tally.TrapsAt)]);
        code.imul(rcx, rcx, Tally.InstructionBytes);
        code.lea(rdi, InTally(Tally.InstructionsAt));
        code.mov(rax, __qword_ptr[rdx + SavedPlace]);
        code.movups(xmm0, __[rax]);
        code.movups(__[rdi + rcx], xmm0);
        code.or(__dword_ptr[rdx + SavedFlags], SingleStep);
        code.Label(ref done);
        code.ret();

        // Any other arithmetic fault would repeat for ever.
        code.Label(ref giveUp);
        code.mov(edi, 1);
        code.jmp(Import("_exit"));
        return start;
    }

    // The grader sends this signal too, to have a thread take up another mode.
    private Label OnStep()
    {
        var start = Function();
        code.and(__dword_ptr[rdx + SavedFlags], ~SingleStep);
        code.mov(rax, __qword_ptr[rdx + SavedFloatState]);
        ApplyMode(__dword_ptr[rax + SavedMxcsr]);
        code.ret();
        return start;
    }

    private void ApplyMode(AssemblerMemoryOperand mxcsr)
    {
        code.mov(ecx, __dword_ptr[InTally(Tally.ClearedBitsAt)]);
        code.not(ecx);
        code.and(mxcsr, ecx);
        code.mov(ecx, __dword_ptr[InTally(Tally.SetBitsAt)]);
        code.or(mxcsr, ecx);
    }

    // Runtimes install handlers of their own for both signals. Such a call becomes one that only asks.
    private void KeepHandlers()
    {
        exports["sigaction"] = Function();
        code.xor(eax, eax);
        foreach (var signal in (int[])[SigFpe, Libc.SigTrap])
        {
            code.cmp(edi, signal);
            code.cmove(rsi, rax);
        }

        code.jmp(Import("__sigaction"));
    }

    // Threads may lose one another's counts. That errs towards no note, where a locked count would slow each call.
    private void CountMathCalls()
    {
        foreach (var (index, function) in MathFunctions.Names.Index())
        {
            foreach (var (name, alias) in MathFunctions.FormsOf(function))
            {
                exports[name] = Function();
                code.inc(__qword_ptr[InTally(Tally.CallsAt + index * sizeof(long))]);
                code.jmp(Import(alias));
            }
        }
    }

    private void CountAllocations()
    {
        (string Name, AssemblerRegister64 Size, string Alias)[] plain =
        [
            ("malloc", rdi, "__libc_malloc"),
            ("realloc", rsi, "__libc_realloc"),
            ("memalign", rsi, "__libc_memalign"),
            ("aligned_alloc", rsi, "__libc_memalign"),
        ];
        foreach (var (name, size, alias) in plain)
        {
            exports[name] = Function();
            CountAllocation(size);
            code.jmp(Import(alias));
        }

        exports["calloc"] = Function();
        code.mov(rax, rdi);
        code.imul(rax, rsi);
        CountAllocation(rax);
        code.jmp(Import("__libc_calloc"));

        PosixMemalign();
    }

    // This one has no second name, so it is made from memalign.
    private void PosixMemalign()
    {
        const int NoMemory = 12;
        exports["posix_memalign"] = Function();
        CountAllocation(rdx);
        code.push(rdi);
        code.mov(rdi, rsi);
        code.mov(rsi, rdx);
        Call("__libc_memalign");
        code.pop(rdi);
        code.mov(__qword_ptr[rdi], rax);
        code.test(rax, rax);
        code.mov(eax, 0);
        code.mov(ecx, NoMemory);
        code.cmove(eax, ecx);
        code.ret();
    }

    private void CountAllocation(AssemblerRegister64 size)
    {
        code.inc(__qword_ptr[InTally(Tally.AllocationsAt)]);
        code.add(__qword_ptr[InTally(Tally.NativeBytesAt)], size);
    }

    private Label Here()
    {
        var label = code.CreateLabel();
        code.Label(ref label);
        return label;
    }

    private Label Function()
    {
        var start = Here();
        code.lea(r11, __[origin]);
        return start;
    }

    private void Call(string import)
    {
        code.call(Import(import));
        code.lea(r11, __[origin]);
    }

    private AssemblerMemoryOperand Import(string name)
    {
        if (!imports.Contains(name))
            imports.Add(name);
        return __qword_ptr[At(ElfLibrary.ImportsAt + imports.IndexOf(name) * sizeof(long))];
    }
}
