using Tkf91.Reference.Mcmc.Moves;

namespace Tkf91.Workbench.Sampling;

/// <param name="Count">The samples of all chains together.</param>
/// <param name="BurnIn">In sweeps of each chain. Null to go on until the chains have converged.</param>
/// <param name="Thin">The sweeps from one sample of a chain to its next. Null to make them nearly independent.</param>
internal sealed record SamplingRequest(int Count, long? BurnIn = null, long? Thin = null)
{
    /// <summary>
    /// Where an adaptive burn-in gives up. It counts the work of a chain, and not seconds, so that a seed
    /// gives the same samples on every machine.
    /// </summary>
    public double MostWork { get; init; } = 3e9;
}

/// <param name="Chain">From 1.</param>
internal sealed record Sample(int Chain, Draw Draw);

/// <summary>Burns chains in, takes their samples in turn, and judges whether those can be trusted.</summary>
internal sealed class SamplingRun(ChainGroup group, SamplingRequest request)
{
    // Fewer samples than this cannot show convergence even where it holds, so then the burn-in has to.
    private const double SamplesToJudgeBy = 4 * Diagnostics.EnoughSamples;

    // So many autocorrelation times leave two samples a correlation of about 0.02.
    private const double ThinningFactor = 2;

    // Each chain runs for about so many sweeps before its samples are handed on.
    private const int SweepsInABatch = 256;

    public int ChainCount => group.Chains.Count;

    public long BurnIn { get; private set; }

    public long Thin { get; private set; }

    /// <summary>Of its second half. Null if that is too short.</summary>
    public Diagnostics? OfBurnIn { get; private set; }

    /// <summary>Null until all are taken, and if they are too few.</summary>
    public Diagnostics? OfSamples { get; private set; }

    /// <summary>The one of the two that says whether the run has converged.</summary>
    public Diagnostics? Deciding => request.Count >= SamplesToJudgeBy ? OfSamples : OfBurnIn ?? OfSamples;

    public bool HasConverged => Deciding is { HasConverged: true };

    public IEnumerable<MoveCount> Moves =>
        group
            .Chains.SelectMany(chain => chain.Chain.Moves)
            .GroupBy(count => count.Name, MoveCount.Sum)
            .Where(count => count.Tried > 0);

    public void Burn(IProgress<double> progress)
    {
        if (request.BurnIn is { } sweeps)
            BurnFor(sweeps, progress);
        else
            BurnUntilConverged(progress);

        BurnIn = group.Sweeps;
        Thin = request.Thin ?? AdaptedThinning();
    }

    /// <summary>The work is done as they are enumerated.</summary>
    public IEnumerable<Sample> Samples()
    {
        var counts = Enumerable.Range(0, ChainCount).Select(CountOf).ToArray();
        var records = Array.ConvertAll(counts, count => new ChainRecord(count));
        var batch = (int)Math.Max(1, SweepsInABatch / Thin);
        var draws = new List<Draw>[ChainCount];
        for (var taken = 0; taken < counts[0]; taken += batch)
        {
            group.ForEach((chain, index) => draws[index] = Take(chain, Math.Min(batch, counts[index] - taken)));
            for (var turn = 0; turn < draws[0].Count; turn++)
            {
                for (var chain = 0; chain < ChainCount && turn < draws[chain].Count; chain++)
                {
                    records[chain].Add(draws[chain][turn]);
                    yield return new(chain + 1, draws[chain][turn]);
                }
            }
        }

        OfSamples = Diagnostics.Of(records);
    }

    private int CountOf(int chain) => request.Count / ChainCount + (chain < request.Count % ChainCount ? 1 : 0);

    private List<Draw> Take(RecordedChain recorded, int count)
    {
        var draws = new List<Draw>();
        while (draws.Count < count)
        {
            for (var sweep = 0L; sweep < Thin; sweep++)
                recorded.Chain.Sweep();
            draws.Add(Draw.Of(recorded.Chain.Current()));
        }

        return draws;
    }

    private void BurnFor(long sweeps, IProgress<double> progress)
    {
        RunTo(sweeps, () => progress.Report((double)group.Sweeps / sweeps));
        OfBurnIn = group.Diagnose();
    }

    private void BurnUntilConverged(IProgress<double> progress)
    {
        do
        {
            RunTo(group.NextLook, () => progress.Report(Math.Min(1, group.Work / request.MostWork)));
            OfBurnIn = group.Diagnose();
        } while (OfBurnIn is not { HasConverged: true } && group.Work < request.MostWork);
    }

    private void RunTo(long sweeps, Action report)
    {
        const int SweepsBetweenReports = 32;
        while (group.Sweeps < sweeps)
        {
            group.RunTo(Math.Min(sweeps, group.Sweeps + SweepsBetweenReports));
            report();
        }
    }

    private long AdaptedThinning()
    {
        if (OfBurnIn is null)
            return 1;

        var wanted = (long)Math.Ceiling(ThinningFactor * group.AutocorrelationTime(OfBurnIn));
        if (OfBurnIn.HasConverged)
            return wanted;

        // No spacing would make these independent, so the samples take no longer than the burn-in did.
        return Math.Clamp(group.Sweeps / CountOf(0), 1, wanted);
    }
}
