using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Sampling;

/// <summary>The ways in which a sampler's answers can be wrong.</summary>
internal static class SamplerVerdicts
{
    public static Verdict Invalid { get; } = new("invalid-alignment", "The rows are no alignment of the sequences", 20);

    public static Verdict Unrepeatable { get; } = new("unrepeatable", "The same seed gives another alignment", 21);

    public static Verdict WrongDistribution { get; } =
        new("wrong-distribution", "The alignments do not follow the posterior", 22);
}
