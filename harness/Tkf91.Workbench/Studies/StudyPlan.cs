using Tkf91.Reference;

namespace Tkf91.Workbench.Studies;

/// <summary>One simulated family, on which every method of a study runs.</summary>
/// <param name="Repeat">From 1.</param>
internal sealed record Trial(Setup Setup, int Repeat);

/// <summary>What all trials in one folder must share to be compared.</summary>
/// <param name="Seconds">The most that a run may spend on sweeps, in all its chains together.</param>
internal sealed record StudySettings(double Seconds, long Seed);

/// <summary>A grid of set-ups, with how often and by which methods each is run.</summary>
internal sealed record StudyPlan(int[] Sequences, int[] Lengths, int[] Sets, int Repeats, Sampler[] Methods)
{
    public static Sampler[] AllMethods { get; } = [Sampler.Edge, Sampler.Node, Sampler.Window, Sampler.Mixed];

    public static StudyPlan Whole { get; } =
        new([2, 3, 4, 5, 7, 10, 15, 20], [20, 50, 100, 200, 500], [1, 2, 3, 4], Repeats: 50, AllMethods);

    public static StudyPlan Small { get; } = Whole with { Sequences = [2, 4, 10], Lengths = [20, 100], Repeats = 2 };

    /// <summary>
    /// One repeat of all set-ups after another, so that a study that is cut short still covers its grid.
    /// </summary>
    public IEnumerable<Trial> Trials() =>
        from repeat in Enumerable.Range(1, Repeats)
        from sequences in Sequences
        from length in Lengths
        from set in Sets
        select new Trial(new(sequences, length, set), repeat);
}
