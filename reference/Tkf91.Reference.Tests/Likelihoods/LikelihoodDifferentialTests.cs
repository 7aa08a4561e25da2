using Bogus;
using CsCheck;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Tests.Likelihoods;

/// <summary>Holds every fast path to the high-precision recurrence.</summary>
public class LikelihoodDifferentialTests
{
    private static readonly Dictionary<string, string> Regimes = new()
    {
        ["contest"] = $"1 2 0.1 {Sums.ContestPi}",
        ["rare indels"] = $"0.05 0.052 0.01 {Sums.ContestPi}",
        ["tiles of one strip"] = $"1 2 1e-14 {Sums.ContestPi}",
        ["only scalar tiles fit"] = $"1 2 1e-50 {Sums.ContestPi}",
        ["no tile fits"] = $"1 2 1e-100 {Sums.ContestPi}",
        ["odds beyond a double"] = $"1e-300 1e-299 1e-8 {Sums.ContestPi}",
        ["smallest numbers"] = $"5e-324 1e-323 5e-324 {Sums.ContestPi}",
        ["largest numbers"] = $"1e308 1.7e308 1.7e308 {Sums.ContestPi}",
        ["rates far apart"] = $"1e-300 1e300 1e-299 {Sums.ContestPi}",
        ["odds just above the cut"] = $"1 2 65 {Sums.ContestPi}",
        ["odds just below the cut"] = $"1 2 75 {Sums.ContestPi}",
        ["small odds"] = $"1 2 20 {Sums.ContestPi}",
        ["only a rare match has odds"] = "1 2 80 0.5 0.3 0.2 1e-150",
        ["close rates"] = $"0.{new string('9', 190)} 1 0.2 {Sums.ContestPi}",
        ["close rates and a long time"] = $"0.999999999999 1 1e9 {Sums.ContestPi}",
        ["one common letter"] = "0.09 0.1 1e-6 0.999997 1e-6 1e-6 1e-6",
        ["one very rare letter"] = "0.09 0.1 0.4 0.5 0.3 0.2 1e-25",
        ["the rarest letter"] = "0.09 0.1 0.4 0.5 0.3 0.2 5e-324",
        ["frequencies that miss one"] = "1 2 0.1 0.25 0.25 0.25 0.250001",
    };

    public static TheoryData<string> RegimeNames => [.. Regimes.Keys];

    [Fact]
    public void Paths_agree_on_every_pair_of_lengths_around_the_vector_and_strip_widths()
    {
        int[] lengths = [.. Enumerable.Range(0, 19), 31, 32, 33, 63, 64, 65];
        var random = new Randomizer(1);
        foreach (var (n, m) in lengths.SelectMany(n => lengths.Select(m => (n, m))))
            AssertOnRelatives(Sums.Standard, random, n, m);
    }

    // Tiles are at most 48 letters wide at this time, so both lengths cross several borders.
    [Fact]
    public void Paths_agree_on_every_length_across_the_borders_of_tiles()
    {
        var model = Sums.Model($"1 2 1e-5 {Sums.ContestPi}");
        var random = new Randomizer(2);
        for (var length = 1; length <= 100; length++)
        {
            AssertOnRelatives(model, random, length, 53);
            AssertOnRelatives(model, random, 53, length);
        }
    }

    [Theory]
    [MemberData(nameof(RegimeNames))]
    public void Paths_agree_in_each_regime(string regime)
    {
        var model = Sums.Model(Regimes[regime]);
        var random = new Randomizer(3);
        var a = random.Letters(70);
        var repeated = new string('T', 70);

        foreach (var b in new[] { "", a, random.Relative(a), random.Letters(45) })
            Sums.AssertEveryPathGives(model.Exact(a, b), model, a, b);
        Sums.AssertFastPathsAgree(model, repeated, repeated[20..]);
    }

    // The path through the indel lies thousands of bits below its neighbours before it wins.
    [Theory]
    [InlineData("contest", 700)]
    [InlineData("rare indels", 300)]
    [InlineData("tiles of one strip", 100)]
    public void Paths_agree_on_a_long_indel_anywhere_in_either_sequence(string regime, int length)
    {
        var model = Sums.Model(Regimes[regime]);
        var random = new Randomizer(4);
        var shorter = random.Letters(length / 3);
        foreach (var place in new[] { 0, shorter.Length / 2, shorter.Length })
        {
            var longer = shorter.Insert(place, random.Letters(length));
            var expected = model.Exact(shorter, longer);
            Sums.AssertFastPathsGive(expected, model, shorter, longer);
            Sums.AssertFastPathsGive(expected, model, longer, shorter);
        }
    }

    // One repeated letter makes T grow fastest. With odds r in every cell, T(n, m) = Σ C(n, k)·C(m, k)·r^k.
    [Theory]
    [InlineData("contest", 4000, 300)]
    [InlineData("rare indels", 8000, 70)]
    [InlineData("tiles of one strip", 250_000, 17)]
    public void Tiles_do_not_overflow_where_the_table_grows_fastest(string regime, int n, int m)
    {
        var model = Sums.Model(Regimes[regime]);
        var gap = model.Factors.Gap(3);
        var odds = model.Factors.Pair(3, 3) / (gap * gap);
        var term = WideNumber.One;
        var total = term;
        for (var k = 1; k <= m; k++)
        {
            term *= odds * WideNumber.From(new Rational((n - k + 1) * (m - k + 1), k * k));
            total += term;
        }

        var expected = (model.Factors.Start * gap.Power(n + m) * total).Log();
        Sums.AssertFastPathsGive(expected, model, new('T', n), new('T', m));
        Sums.AssertFastPathsGive(expected, model, new('T', m), new('T', n));
    }

    [Theory]
    [InlineData("contest", true, true)]
    [InlineData("tiles of one strip", true, true)]
    [InlineData("only scalar tiles fit", false, true)]
    [InlineData("no tile fits", false, false)]
    [InlineData("odds beyond a double", false, false)]
    public void The_regimes_reach_every_fallback(string regime, bool vectorsFit, bool scalarsFit)
    {
        var odds = new PairOdds(new EdgeTerms(Sums.Parse(Regimes[regime])));

        Assert.Equal(vectorsFit, TileRange.Side(odds.Largest, 70, SumKernel.Avx2.Rows) > 0);
        Assert.Equal(scalarsFit, TileRange.Side(odds.Largest, 70, SumKernel.Scalar.Rows) > 0);
    }

    [Fact]
    public void Paths_agree_on_generated_models_and_sequences()
    {
        var sequence = Gen.Int[1, 4].SelectMany(letters => Gen.String[Gen.Char["TGCA"[..letters]], 0, 90]);
        var models = Gen.Select(
            Gen.Double[-12, 12],
            Gen.Double[-6, 3],
            Gen.Double[-20, 4],
            Gen.Double[-6, 0].Select(logShare => Math.Pow(10, logShare)).Array[4],
            (logOdds, logMu, logT, shares) =>
            {
                var mu = Math.Pow(10, logMu);
                var lambda = mu / (1 + Math.Pow(10, logOdds));
                var pi = shares.Select(share => share / shares.Sum());
                return string.Join(' ', pi.Prepend(Math.Pow(10, logT)).Prepend(mu).Prepend(lambda));
            }
        );
        var cases = Gen.Select(models, sequence, sequence);

        // CsCheck seeds only a run's first case, so each case is a run of its own.
        for (var seed = 1UL; seed <= 200; seed++)
        {
            cases.Sample(
                (numbers, a, b) => Sums.AssertFastPathsAgree(Sums.Model(numbers), a, b),
                seed: new PCG(1, seed).ToString(),
                iter: 1,
                threads: 1
            );
        }
    }

    private static void AssertOnRelatives(PairModel model, Randomizer random, int n, int m)
    {
        var a = random.Letters(n);
        var b = (a + random.Letters(m + 2)).Substring(random.Int(0, 2), m);
        Sums.AssertFastPathsAgree(model, a, b);
    }
}
