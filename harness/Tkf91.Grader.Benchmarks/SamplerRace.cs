using MathNet.Numerics.Statistics;
using Tkf91.Grader.Common;
using Tkf91.Reference;
using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Simulation;
using Tkf91.Workbench.Sampling;
using Tkf91.Workbench.Studies;

namespace Tkf91.Grader.Benchmarks;

/// <summary>
/// Gives edge and mixed the same time on 10 sequences of 200 letters. They take turns on one core, so that a busy
/// moment slows both.
/// </summary>
internal static class SamplerRace
{
    private const int Turns = 40;

    private static readonly Sampler[] Samplers = [Sampler.Edge, Sampler.Mixed];

    public static void Run(int families, double seconds)
    {
        TrialRun.WarmUp(Samplers);
        for (var set = 1; set <= Setup.ParameterSets.Count; set++)
        {
            var setup = new Setup(Sequences: 10, Length: 200, set);
            var races = Enumerable.Range(1, families).Select(seed => Race(setup, seed, seconds)).ToList();
            var ratios = races.ConvertAll(race => race[1].Speed / race[0].Speed);
            var bySampler = Samplers.Select(
                (sampler, index) =>
                    $"{Spelling.Kebab(sampler)} {races.Select(race => race[index].Speed).GeometricMean():0} a second, "
                    + $"converged {races.Count(race => race[index].HasConverged)} of {families}"
            );
            Console.WriteLine(
                $"set {set}: {string.Join("; ", bySampler)}; "
                    + $"ratio {ratios.GeometricMean():0.0} ({ratios.Min():0.0} to {ratios.Max():0.0})"
            );
        }
    }

    private static (double Speed, bool HasConverged)[] Race(Setup setup, int seed, double seconds)
    {
        var model = setup.Model();
        var random = new SeededRandom(seed);
        var tree = model.SamplingTreeOf(model.Simulate(random, setup.Length).Sequences);
        var groups = Array.ConvertAll(Samplers, sampler => new ChainGroup(
            tree,
            Blend.Of(sampler),
            ChainGroup.UsualCount,
            random,
            threads: 1
        ));
        for (var turn = 1; turn <= Turns; turn++)
        {
            foreach (var group in groups)
            {
                while (group.Seconds < seconds * turn / Turns)
                    group.RunTo(group.Sweeps + 4);
            }
        }

        return Array.ConvertAll(groups, group =>
            group.Diagnose() is { } late ? (group.EffectiveSamplesPerSecond(late), late.HasConverged) : (0, false)
        );
    }
}
