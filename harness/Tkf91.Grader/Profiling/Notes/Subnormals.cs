using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Profiling.Notes;

/// <summary>Arithmetic on subnormal numbers in one call.</summary>
/// <param name="Operations">Beyond those of a tiny call, which belong to the set-up.</param>
/// <param name="AreMore">Whether counting ended before the call did.</param>
internal sealed record Subnormals(Workload Workload, Problem Problem, int Operations, bool AreMore)
{
    // A product along the border passes through the subnormal range once, in some dozens of operations.
    private const int FewestOperations = 200;

    // Less than this can be noise.
    private const double ClearGain = 1.2;

    public bool AreMany => Operations >= FewestOperations;

    /// <param name="gain">How many times as fast it was with them flushed to zero. Null if that is unknown.</param>
    public static bool IsCostly(double? gain) => gain >= ClearGain;

    /// <inheritdoc cref="IsCostly"/>
    public Finding Note(double? gain)
    {
        const string Elsewhere = "but many CPUs take over 100 cycles for each.";
        var count = AreMore ? $"over {Operations / 100 * 100:N0}" : $"{Operations:N0}";
        var evidence =
            "It computes with subnormal numbers, which are those below 2.2e-308 (1.2e-38 in a float). "
            + $"On {Probe.SizeOf(Problem)}, the CPU flagged {count} such operations.";
        var cost = gain switch
        {
            null => $"What that costs could not be measured here, {Elsewhere}",
            _ when IsCostly(gain) => $"With them flushed to zero it ran {gain:0.0} times as fast.",
            _ => $"Flushing them to zero gained nothing clear on this CPU, {Elsewhere}",
        };
        const string Advice = "Rescale values before they get so small, or set them to zero.";
        return Finding.Note("slow-subnormals", $"{evidence} {cost} {Advice}");
    }
}
