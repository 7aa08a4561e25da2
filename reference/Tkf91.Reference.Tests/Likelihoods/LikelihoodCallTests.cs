using Bogus;

namespace Tkf91.Reference.Tests.Likelihoods;

/// <summary>The public calls: what they refuse, report and remember.</summary>
public class LikelihoodCallTests
{
    public static TheoryData<ComputePath> Paths => [.. Aligner.AvailablePaths];

    [Theory]
    [InlineData("ACNT", "A", "sequence A has 'N' at position 3")]
    [InlineData("A", "a", "sequence B has 'a' at position 1")]
    public void A_bad_letter_is_refused_with_its_place(string a, string b, string message) =>
        AssertRefused(message, () => Fixtures.Standard.LogLikelihood(a, b));

    [Fact]
    public void A_sequence_over_the_limit_is_refused() =>
        AssertRefused("sequence B has 250001 letters", () => Fixtures.Standard.LogLikelihood("", new('A', 250_001)));

    [Theory]
    [InlineData(2, 2, 0.1, "lambda (2) must be less than mu (2)")]
    [InlineData(1, 2, -1, "t is -1")]
    [InlineData(1, 2, double.NaN, "t is NaN")]
    [InlineData(0, 2, 0, "lambda is 0")]
    public void Bad_parameters_are_refused_by_name(double lambda, double mu, double t, string message) =>
        AssertRefused(message, () => Aligner.PairLikelihood("A", "C", lambda, mu, t, Fixtures.UniformPi));

    [Fact]
    public void A_time_too_small_for_a_double_is_not_taken_for_zero() =>
        AssertRefused("t is 1e-999", () => Sums.Parse($"1 2 1e-999 {Sums.ContestPi}"));

    [Fact]
    public void A_path_that_the_CPU_lacks_is_refused_as_it_is_for_an_alignment()
    {
        var missing = Enum.GetValues<ComputePath>().Except(Aligner.AvailablePaths.Append(ComputePath.Auto));
        foreach (var path in missing.Append((ComputePath)99))
        {
            var expected = Record.Exception(() => Fixtures.Standard.Align("A", "C", new() { Path = path }));
            var actual = Assert.Throws<PlatformNotSupportedException>(() =>
                Fixtures.Standard.LogLikelihood("A", "C", path)
            );
            Assert.Equal(expected.Message, actual.Message);
        }
    }

    [Fact]
    public void The_function_notices_a_changed_parameter_array()
    {
        double[] pi = [.. Fixtures.UniformPi];
        var before = Aligner.PairLikelihood("ACATA", "CAATT", 1, 2, 0.1, pi);

        Fixtures.ContestPi.CopyTo(pi, 0);
        var after = Aligner.PairLikelihood("ACATA", "CAATT", 1, 2, 0.1, pi);

        Assert.NotEqual(before, after);
        Assert.Equal(Fixtures.Standard.LogLikelihood("ACATA", "CAATT"), after);
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void Progress_rises_from_zero_to_one(ComputePath path)
    {
        var shares = new List<double>();
        var random = new Randomizer(1);

        Fixtures.Standard.LogLikelihood(random.Letters(20), random.Letters(600), path, new Listener(shares.Add));

        Assert.Equal(shares.Order(), shares);
        Assert.Equal(0, shares[0]);
        Assert.InRange(shares[1], 0.01, 0.99);
        Assert.Equal(1, shares[^1]);
    }

    [Theory]
    [MemberData(nameof(Paths))]
    public void A_call_stops_when_it_is_cancelled(ComputePath path)
    {
        using var source = new CancellationTokenSource();
        var cancelling = new Listener(_ => source.Cancel());
        var a = new string('A', 600);

        Assert.Throws<OperationCanceledException>(() =>
            Fixtures.Standard.LogLikelihood(a, a, path, cancelling, source.Token)
        );
        Assert.Throws<OperationCanceledException>(() =>
            Fixtures.Standard.LogLikelihood("", "", path, null, source.Token)
        );
    }

    [Fact]
    public void Threads_may_share_a_model()
    {
        var random = new Randomizer(2);
        var sequences = Enumerable.Range(0, 40).Select(_ => random.Letters(200)).ToArray();
        var fresh = new Tkf91Model(1, 2, 0.1, Fixtures.ContestPi);

        var actual = sequences.AsParallel().AsOrdered().Select(b => fresh.LogLikelihood(sequences[0], b)).ToArray();

        Assert.Equal(sequences.Select(b => Fixtures.Standard.LogLikelihood(sequences[0], b)), actual);
    }

    private static void AssertRefused(string message, Func<object> call) =>
        Assert.StartsWith(message, Assert.Throws<Tkf91InputException>(call).Message);

    private sealed class Listener(Action<double> onReport) : IProgress<double>
    {
        public void Report(double value) => onReport(value);
    }
}
