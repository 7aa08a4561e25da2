using Tkf91.Reference;
using Tkf91.Reference.Mcmc;
using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Reference.Simulation;
using Tkf91.Workbench.Sampling;
using Tkf91.Workbench.Studies;

namespace Tkf91.Grader.Tests;

/// <summary>Effective sample sizes, R-hat, and the burn-in and thinning that follow from them.</summary>
public class ConvergenceTests
{
    // From effectiveSize of coda 0.19-4 under R 4.2.2, on the series that Autoregression gives.
    [Theory]
    [InlineData(0, 0, 1000, 1000, 0)]
    [InlineData(0.9, 0, 1000, 42.91794372, 61.34920773)]
    [InlineData(0.99, 0, 5000, 27.20098827, 29.72340589)]
    [InlineData(-0.5, 0, 300, 886.1724021, 595.0208768)]
    [InlineData(0.5, 0.4, 2000, 79.29423021, 93.94642049)]
    [InlineData(0.6, 0, 20, 4.317636741, 8.73967335)]
    public void The_effective_size_is_that_of_coda(
        double first,
        double second,
        int length,
        double plain,
        double rounded
    )
    {
        var series = Autoregression(first, second, length, seed: 1);

        Assert.Equal(plain, EffectiveSize.Of(series), 1e-6);
        Assert.Equal(rounded, EffectiveSize.Of(Array.ConvertAll(series, Math.Round)), 1e-6);
    }

    [Fact]
    public void A_chain_that_never_moves_adds_nothing_whatever_its_value()
    {
        for (var length = 4; length < 200; length++)
            Assert.Equal(0, EffectiveSize.Of([.. Enumerable.Repeat(-44.327354 - length / 7.0, length)]));
    }

    [Fact]
    public void Chains_add_up_as_in_coda_and_R_hat_shows_one_that_lies_apart_or_drifts()
    {
        double[][] chains = [.. Enumerable.Range(1, 4).Select(chain => Autoregression(0.8, 0, 500, chain * 1_000_003))];
        double RHatWith(Func<double, int, double> change) =>
            Statistic
                .Of(
                    "x",
                    [
                        [.. chains[0].Select(change)],
                        .. chains[1..],
                    ]
                )
                .RHat;

        Assert.Equal(252.3707272, Statistic.Of("x", chains).EffectiveSize, 1e-6);
        Assert.InRange(RHatWith((value, _) => value), 0.99, 1.03);
        Assert.True(RHatWith((value, _) => value + 0.6) > 1.1);
        Assert.True(RHatWith((value, index) => value + (index - 250) / 150.0) > 1.1);

        // The halves 1 2, 3 4, 5 6 and 7 8 each have the variance 1/2, and their means 20/3.
        Assert.Equal(
            Math.Sqrt(0.5 + 20.0 / 3 / 0.5),
            Statistic
                .Of(
                    "x",
                    [
                        [1, 2, 3, 4],
                        [5, 6, 7, 8],
                    ]
                )
                .RHat,
            1e-12
        );
    }

    [Fact]
    public void One_region_in_which_a_chain_is_stuck_shows_though_no_figure_does()
    {
        var random = new SeededRandom(1);
        Diagnostics With(Func<int, ulong> regionOf)
        {
            // A hundred regions take either of two columns at random.
            ulong[] Free() => [.. Enumerable.Range(0, 100).Select(region => (ulong)(2 * region + random.Next(2)))];
            Draw Next(int chain) => new(null, [.. Free(), regionOf(chain)], [random.NextDouble(), 1, 1]);
            ChainRecord Chain(int chain) => ChainRecord.Of([.. Enumerable.Repeat(chain, 200).Select(Next)]);
            return Diagnostics.Of([.. Enumerable.Range(0, 4).Select(Chain)]);
        }

        var agreeing = With(_ => 1000);
        var stuck = With(chain => chain == 0 ? 1001UL : 1000);

        Assert.True(agreeing.HasConverged);
        Assert.InRange(agreeing.Statistics[^1].EffectiveSize, 650, 800);
        Assert.Equal(["two chains differ by 1.00 in the support of one column"], stuck.Doubts());
    }

    [Theory]
    [InlineData(Sampler.Edge)]
    [InlineData(Sampler.Node)]
    [InlineData(Sampler.Window)]
    [InlineData(Sampler.Mixed)]
    public void By_default_the_samples_are_as_good_as_independent_ones(Sampler sampler)
    {
        const int Count = 800;
        var model = new Setup(Sequences: 4, Length: 12, Set: 3).Model();
        var sequences = model.Simulate(new SeededRandom(5), rootLength: 12).Sequences;
        var run = Burnt(model, sequences, sampler, new(Count));

        var samples = run.Samples().ToList();

        // Independent draws would give each column a squared error of p(1 − p)/n.
        var tally = ColumnTally.Of(samples.Select(sample => sample.Draw));
        var exact = new ExactSupport(model.FamilyOf(sequences)).ByKey;
        var squaredError = exact.Sum(column => Math.Pow(tally.Support(column.Key) - column.Value, 2));
        Assert.InRange(squaredError, 0, 2.5 * exact.Values.Sum(share => share * (1 - share)) / Count);
        Assert.True(run.HasConverged);
        Assert.Equal([1, 2, 3, 4, 1], samples.Take(5).Select(sample => sample.Chain));
    }

    [Fact]
    public void A_burn_in_that_reaches_its_limit_says_so_and_bounds_the_rest_of_the_run()
    {
        var model = new Setup(Sequences: 10, Length: 60, Set: 2).Model();
        var sequences = model.Simulate(new SeededRandom(1), rootLength: 60).Sequences;
        var run = Burnt(model, sequences, Sampler.Edge, new(Count: 203) { MostWork = 1 });

        Assert.Equal(203, run.Samples().Count());
        Assert.False(run.HasConverged);
        Assert.Equal((128, 2), (run.BurnIn, run.Thin));
    }

    [Fact]
    public void The_summary_joins_the_best_parts_of_samples_none_of_which_has_them_all()
    {
        var consensus = new Consensus();
        (string A, string B)[] samples =
        [
            ("ACGT-", "ACG-T"),
            ("ACGT-", "ACG-T"),
            ("ACG-T", "ACGT-"),
            ("A-CGT", "-ACGT"),
            ("A-CGT", "-ACGT"),
            ("-ACGT", "A-CGT"),
            ("AC-GT", "A-CGT"),
        ];
        foreach (var (a, b) in samples)
            consensus.Add(new OrderedDictionary<string, string> { ["a"] = a, ["b"] = b });

        var summary = consensus.Summary();

        Assert.Equal(["ACGT", "ACGT"], summary.Rows.Values);
        Assert.Equal([4 / 7.0, 6 / 7.0, 1, 4 / 7.0], summary.Support);
    }

    private static SamplingRun Burnt(
        TreeModel model,
        IReadOnlyDictionary<string, string> sequences,
        Sampler sampler,
        SamplingRequest request
    )
    {
        var group = new ChainGroup(model.SamplingTreeOf(sequences), Blend.Of(sampler), count: 4, new SeededRandom(1));
        var run = new SamplingRun(group, request);
        run.Burn(new Progress<double>());
        return run;
    }

    // Its noise is the generator of Park and Miller, which R can follow exactly.
    private static double[] Autoregression(double first, double second, int length, long seed)
    {
        var series = new double[length + 2];
        for (var index = 2; index < series.Length; index++)
        {
            seed = seed * 48_271 % int.MaxValue;
            series[index] = first * series[index - 1] + second * series[index - 2] + (double)seed / int.MaxValue - 0.5;
        }

        return series[2..];
    }
}
