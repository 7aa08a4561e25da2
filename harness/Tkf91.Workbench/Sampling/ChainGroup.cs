using Tkf91.Reference;
using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Simulation;

namespace Tkf91.Workbench.Sampling;

/// <summary>
/// Chains from dispersed starts, which run in step. Each has its own source of chance, so the number of cores changes
/// nothing but the time.
/// </summary>
internal sealed class ChainGroup
{
    public const int UsualCount = 4;

    // Fewer sweeps give too few draws for the diagnostics to pass.
    private const int FirstLook = 128;
    private const double Growth = 1.25;

    private readonly ParallelOptions cores;

    /// <param name="threads">−1 for all cores.</param>
    public ChainGroup(SamplingTree tree, Blend blend, int count, Random random, int threads = -1)
    {
        cores = new() { MaxDegreeOfParallelism = threads };
        var sources = Enumerable.Range(0, count).Select(_ => new SeededRandom(random.NextInt64())).ToArray();
        var chains = new RecordedChain[count];
        Parallel.For(0, count, cores, index => chains[index] = Start(sources[index]));
        Chains = chains;

        RecordedChain Start(Random source) => new(new AlignmentChain(DispersedStart.Draw(tree, source), blend, source));
    }

    public IReadOnlyList<RecordedChain> Chains { get; }

    /// <summary>Of each chain.</summary>
    public long Sweeps => Chains[0].Sweeps;

    /// <summary>When it is next worth working out the diagnostics.</summary>
    public long NextLook => Math.Max(FirstLook, (long)(Growth * Sweeps));

    /// <summary>Of all chains together.</summary>
    public double Seconds => Chains.Sum(chain => chain.Seconds);

    /// <summary>Of an average chain.</summary>
    public double Work => Chains.Average(chain => chain.Chain.Work);

    public void RunTo(long sweeps) => ForEach((chain, _) => chain.RunTo(sweeps));

    public void ForEach(Action<RecordedChain, int> action) =>
        Parallel.For(0, Chains.Count, cores, index => action(Chains[index], index));

    /// <summary>Of the second half of the run. Null if that is too short to say anything.</summary>
    public Diagnostics? Diagnose() => Diagnostics.Of([.. Chains.Select(chain => ChainRecord.Of(chain.LateDraws))]);

    /// <summary>For the time of the second half.</summary>
    /// <param name="late">From <see cref="Diagnose"/>.</param>
    public double EffectiveSamplesPerSecond(Diagnostics late) => late.EffectiveSize / (Seconds / 2);

    /// <summary>The sweeps that it takes a chain to give one effective sample.</summary>
    /// <param name="late">From <see cref="Diagnose"/>.</param>
    public double AutocorrelationTime(Diagnostics late) =>
        Chains[0].Spacing * late.Draws / Math.Max(1, late.EffectiveSize);
}
