using Bogus;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Tests.Likelihoods;

/// <summary>What follows from the model itself, whatever computes it.</summary>
public class LikelihoodInvariantTests
{
    public static TheoryData<string> Models =>
        [$"1 2 0.1 {Sums.ContestPi}", "0.05 0.052 1e-6 0.4 0.1 0.15 0.35", "0.9 1 3 0.97 0.01 0.015 0.005"];

    [Theory]
    [MemberData(nameof(Models))]
    public void Swapping_or_reversing_the_sequences_changes_nothing(string numbers)
    {
        var model = Sums.Model(numbers);
        var random = new Randomizer(1);
        var a = random.Letters(150);
        var b = random.Letters(40) + random.Relative(a);
        var expected = model.Exact(a, b);

        Sums.AssertEveryPathGives(expected, model, b, a);
        Sums.AssertEveryPathGives(expected, model, string.Concat(a.Reverse()), string.Concat(b.Reverse()));
    }

    [Theory]
    [InlineData("100")]
    [InlineData("1e9")]
    [InlineData("1e308")]
    public void After_a_huge_time_the_sequences_are_independent(string t)
    {
        var a = new Randomizer(2).Letters(70);
        var b = a[5..];
        var expected = LogEquilibrium(a, gamma: 0.5) + LogEquilibrium(b, gamma: 0.5);

        Sums.AssertEveryPathGives(expected, Sums.Model($"1 2 {t} {Sums.ContestPi}"), a, b);
    }

    [Fact]
    public void At_time_zero_only_a_copy_is_possible()
    {
        var model = Sums.Model($"1 2 0 {Sums.ContestPi}");

        Sums.AssertEveryPathGives(LogEquilibrium("GATTACA", gamma: 0.5), model, "GATTACA", "GATTACA");
        Sums.AssertEveryPathGives(LogEquilibrium("", gamma: 0.5), model, "", "");
        Sums.AssertEveryPathGives(double.NegativeInfinity, model, "GATTACA", "GATTAC");
        Sums.AssertEveryPathGives(double.NegativeInfinity, model, "", "G");
    }

    // Births are so rare that descendants of more than six letters hold less than 1e-11 of the sum.
    [Theory]
    [InlineData("")]
    [InlineData("G")]
    [InlineData("TA")]
    public void Summing_over_every_descendant_gives_the_ancestors_equilibrium_probability(string a)
    {
        var model = new Tkf91Model(0.005, 0.5, 0.7, Fixtures.ContestPi);
        var descendants = Enumerable.Range(0, 7).SelectMany(AllSequences).ToArray();

        foreach (var path in Aligner.AvailablePaths)
        {
            var sum = descendants.Sum(b => Math.Exp(model.LogLikelihood(a, b, path)));
            Sums.AssertClose(LogEquilibrium(a, gamma: 0.01), Math.Log(sum), path.ToString());
        }
    }

    [Theory]
    [InlineData(1, 2, 0.1)]
    [InlineData(0.4, 0.5, 2)]
    public void The_likelihood_is_the_sum_over_every_history(double lambda, double mu, double t)
    {
        var model = Sums.Model($"{lambda} {mu} {t} {Sums.ContestPi}");
        var histories = new Histories(lambda, mu, t, Fixtures.ContestPi);
        var random = new Randomizer(3);
        for (var n = 0; n <= 5; n++)
        {
            for (var m = 0; m <= 5; m++)
            {
                var a = random.Letters(n);
                var b = random.Letters(m);
                var expected = LogEquilibrium(a, lambda / mu) + Math.Log(histories.Probabilities(a, b).Sum());
                Sums.AssertEveryPathGives(expected, model, a, b);
            }
        }
    }

    [Fact]
    public void The_sum_exceeds_its_best_alignment_and_ignores_the_boundary()
    {
        var paper = new Tkf91Model(1, 2, 0.1, Fixtures.ContestPi, Boundary.Paper);

        var logLikelihood = paper.LogLikelihood("CCCGATTACA", "GATACA");

        Assert.InRange(logLikelihood - paper.Align("CCCGATTACA", "GATACA").LogScore, 0.1, 5);
        Assert.Equal(logLikelihood, Fixtures.Standard.LogLikelihood("CCCGATTACA", "GATACA"));
    }

    private static double LogEquilibrium(string sequence, double gamma) =>
        Math.Log(1 - gamma) + sequence.Sum(letter => Math.Log(gamma * Fixtures.ContestPi[Dna.Code(letter)]));

    private static IEnumerable<string> AllSequences(int length) =>
        length == 0 ? [""] : AllSequences(length - 1).SelectMany(start => Dna.Letters.Select(last => start + last));
}
