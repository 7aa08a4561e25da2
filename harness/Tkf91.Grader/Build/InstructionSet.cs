using System.Runtime.Intrinsics.X86;
using Tkf91.Runner;

namespace Tkf91.Grader.Build;

/// <summary>Each includes those before it.</summary>
internal enum InstructionSet
{
    Baseline,
    Sse3,
    Sse4,
    Avx,
    Avx2,
}

internal static class InstructionSets
{
    public static InstructionSet ClaimedBy(string entry) =>
        entry switch
        {
            EntryNames.Sse3 => InstructionSet.Sse3,
            EntryNames.Avx => InstructionSet.Avx,
            _ => InstructionSet.Baseline,
        };

    public static bool IsOnThisCpu(this InstructionSet set) =>
        set switch
        {
            InstructionSet.Sse3 => Sse3.IsSupported,
            InstructionSet.Sse4 => Sse42.IsSupported,
            InstructionSet.Avx => Avx.IsSupported,
            InstructionSet.Avx2 => Avx2.IsSupported && Fma.IsSupported,
            _ => true,
        };

    public static string[] CompilerFlags(this InstructionSet set) =>
        set switch
        {
            InstructionSet.Sse3 => ["-msse3"],
            InstructionSet.Sse4 => ["-msse4.2"],
            InstructionSet.Avx => ["-mavx"],
            InstructionSet.Avx2 => ["-mavx2", "-mfma"],
            _ => [],
        };

    public static string Name(this InstructionSet set) => set.ToString().ToUpperInvariant();
}
