using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Simulation;
using Tkf91.Workbench.Sampling;

namespace Tkf91.Workbench.Studies;

/// <summary>Simulates one family, and runs methods on it, all on the calling thread.</summary>
internal sealed class TrialRun
{
    // A run goes on for this many times as long as it took to converge. Figures from the very moment at which it first
    // looked converged would flatter it.
    private const int LengthOverConvergence = 2;

    private const int SamplesForAccuracy = 40;

    private readonly Trial trial;
    private readonly StudySettings settings;
    private readonly TreeModel model;
    private readonly TreeSimulation family;
    private readonly Lazy<GoldStandard?> standard;

    public TrialRun(Trial trial, StudySettings settings)
    {
        this.trial = trial;
        this.settings = settings;
        model = trial.Setup.Model();
        family = model.Simulate(RandomFor(purpose: -1), trial.Setup.Length);
        standard = new(() => GoldStandard.Of(model, family.Sequences));
    }

    /// <summary>Has .NET finish optimizing the moves, which would otherwise slow the first runs down.</summary>
    public static void WarmUp(IEnumerable<Sampler> methods)
    {
        var run = new TrialRun(new(new(Sequences: 7, Length: 50, Set: 3), Repeat: 1), new(Seconds: 0.3, Seed: 0));
        foreach (var method in methods)
            run.Run(method);
    }

    public TrialResult Run(IEnumerable<Sampler> methods) =>
        new(trial, settings, Provenance.CpuName(), standard.Value?.LogLikelihood, [.. methods.Select(Run)]);

    private RunResult Run(Sampler method)
    {
        var tree = model.SamplingTreeOf(family.Sequences);
        var random = RandomFor((int)method);
        var group = new ChainGroup(tree, Blend.Of(method), ChainGroup.UsualCount, random, threads: 1);
        var secondsToConverge = RunUntilSure(group);

        var diagnostics = group.Diagnose();
        var result = new RunResult(method, group.Sweeps, group.Seconds, diagnostics is { HasConverged: true });
        if (diagnostics is null)
            return result;

        var chains = group.Chains.Select(chain => chain.LateDraws).ToList();
        var draws = chains.SelectMany(chain => chain).ToList();
        var histories = chains.ConvertAll(chain => chain.ConvertAll(draw => draw.History));
        return result with
        {
            SecondsToConverge = result.Converged ? secondsToConverge : null,
            EffectiveSamples = diagnostics.EffectiveSize,
            EffectiveSamplesPerSecond = group.EffectiveSamplesPerSecond(diagnostics),
            RHat = diagnostics.RHat,
            Disagreement = diagnostics.Disagreement,
            Accuracy = AccuracyOf(draws),
            PosteriorError = standard.Value?.ErrorOf(ColumnTally.Of(draws)),
            LogLikelihood = standard.Value is null ? null : LikelihoodEstimate.Of(histories, random),
        };
    }

    /// <summary>Gives the time from which on every look found the chains converged. Null if the last did not.</summary>
    private double? RunUntilSure(ChainGroup group)
    {
        (long Sweeps, double Seconds)? converged = null;
        while (group.Seconds < settings.Seconds && !(group.Sweeps >= LengthOverConvergence * converged?.Sweeps))
        {
            var look = group.NextLook;
            while (group.Sweeps < look && group.Seconds < settings.Seconds)
                group.RunTo(Math.Min(look, group.Sweeps + 1 + group.Sweeps / 64));

            if (group.Diagnose() is { HasConverged: true })
                converged ??= (group.Sweeps, group.Seconds);
            else
                converged = null;
        }

        return converged?.Seconds;
    }

    private double AccuracyOf(List<Draw> draws)
    {
        var truth = new TruePairs(family.Rows);
        var spacing = Math.Max(1, draws.Count / SamplesForAccuracy);
        return draws.Where((_, index) => index % spacing == 0).Average(draw => truth.ShareIn(draw.History.Rows()));
    }

    // A trial's data depend on nothing but the seed and its own place in the grid.
    private SeededRandom RandomFor(int purpose)
    {
        long[] parts = [trial.Setup.Sequences, trial.Setup.Length, trial.Setup.Set, trial.Repeat, purpose];
        var seed = parts.Aggregate(settings.Seed, (mixed, part) => (long)SeededRandom.Mixed((ulong)mixed) + part);
        return new(seed);
    }
}
