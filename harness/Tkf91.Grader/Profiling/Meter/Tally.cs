using System.Buffers.Binary;
using Iced.Intel;

namespace Tkf91.Grader.Profiling.Meter;

/// <summary>
/// What the meter has counted so far, in the file that every metered process maps. A submission can write to that file
/// too, so nothing but notes may rest on it.
/// </summary>
internal sealed class Tally(byte[] content)
{
    /// <summary>The runner writes this one: see <see cref="Runner.AllocationLog"/>.</summary>
    public const int ManagedBytesAt = 0;
    public const int NativeBytesAt = 8;
    public const int AllocationsAt = 16;
    public const int TrapsAt = 24;

    /// <summary>The grader writes these two: see <see cref="FloatMode"/>.</summary>
    public const int ClearedBitsAt = 32;
    public const int SetBitsAt = 36;

    /// <summary>A count for each of the <see cref="MathFunctions"/>.</summary>
    public const int CallsAt = 64;

    /// <summary>The instruction of each trap.</summary>
    public const int InstructionsAt = 0x1000;
    public const int InstructionBytes = 16;

    /// <summary>A trap takes microseconds, so counting ends here.</summary>
    public const int MostTraps = 4096;

    public const int Size = InstructionsAt + MostTraps * InstructionBytes;

    // These raise the flag too, as in "x < double.Epsilon", but no CPU is slow at them.
    private static readonly string[] Comparisons = ["comis", "cmp", "min", "max", "range", "fixup"];

    public long ManagedBytes => At(ManagedBytesAt);

    public long NativeBytes => At(NativeBytesAt);

    public long Allocations => At(AllocationsAt);

    public bool HasStoppedTrapping => At(TrapsAt) >= MostTraps;

    public long CallsOf(int function) => At(CallsAt + function * sizeof(long));

    /// <summary>The instructions that have computed with a subnormal operand.</summary>
    public int CountSubnormalOperations()
    {
        var traps = (int)Math.Clamp(At(TrapsAt), 0, MostTraps);
        return Enumerable.Range(0, traps).Count(trap => !IsComparison(InstructionOf(trap)));
    }

    private static bool IsComparison(Instruction instruction) =>
        Comparisons.Any(part => $"{instruction.Mnemonic}".Contains(part, StringComparison.OrdinalIgnoreCase));

    private Instruction InstructionOf(int trap)
    {
        var code = new ByteArrayCodeReader(content, InstructionsAt + trap * InstructionBytes, InstructionBytes);
        return Decoder.Create(64, code).Decode();
    }

    private long At(int place) => BinaryPrimitives.ReadInt64LittleEndian(content.AsSpan(place));
}
