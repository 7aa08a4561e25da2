using Iced.Intel;

namespace Tkf91.Grader.Build.Binaries;

/// <summary>The instructions that can be reached from a function, by address.</summary>
/// <param name="IsComplete">False if it calls through a pointer whose target the file does not show.</param>
internal sealed record Reach(IReadOnlyDictionary<ulong, Instruction> Instructions, bool IsComplete)
{
    public InstructionSet Needs =>
        Instructions.Values.SelectMany(instruction => instruction.CpuidFeatures).Select(SetOf).DefaultIfEmpty().Max();

    private static InstructionSet SetOf(CpuidFeature feature) =>
        feature switch
        {
            CpuidFeature.AVX2 or CpuidFeature.FMA => InstructionSet.Avx2,
            CpuidFeature.AVX => InstructionSet.Avx,
            CpuidFeature.SSSE3 or CpuidFeature.SSE4_1 or CpuidFeature.SSE4_2 or CpuidFeature.POPCNT =>
                InstructionSet.Sse4,
            CpuidFeature.SSE3 => InstructionSet.Sse3,
            _ => InstructionSet.Baseline,
        };
}
