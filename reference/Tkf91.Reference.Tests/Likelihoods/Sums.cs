using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Tests.Likelihoods;

/// <summary>Every way to compute a summed likelihood, and the tolerance that they are held to.</summary>
internal static class Sums
{
    public const string ContestPi = "0.27 0.24 0.26 0.23";

    public static readonly PairModel Standard = Model($"1 2 0.1 {ContestPi}");

    /// <summary>From λ, μ, t and the four frequencies, with spaces between them.</summary>
    public static Parameters Parse(string numbers)
    {
        var words = numbers.Split(' ');
        return Parameters.Parse(words[0], words[1], words[2], words[3..], allowZeroTime: true);
    }

    public static PairModel Model(string numbers) => new(Parse(numbers));

    public static double Exact(this PairModel model, string a, string b) =>
        model.LogLikelihood(a, b, new() { Path = ComputePath.Exact });

    public static void AssertClose(double expected, double actual, string what)
    {
        var tolerance = double.IsFinite(expected) ? 1e-9 + 1e-12 * Math.Abs(expected) : 0;
        var isClose = expected == actual || Math.Abs(expected - actual) <= tolerance;
        Assert.True(isClose, $"{what} gave {actual:R}, not {expected:R}");
    }

    public static void AssertFastPathsGive(double expected, PairModel model, string a, string b)
    {
        var input = $"on {a.Length} and {b.Length} letters";
        foreach (var path in Fixtures.FastPaths)
            AssertClose(expected, model.LogLikelihood(a, b, new() { Path = path }), $"{path} {input}");

        // These lanes run on any CPU, in software if need be.
        AssertClose(expected, model.Likelihood(a, b, SumKernel.Avx512, default).Log(), $"512-bit lanes {input}");
    }

    public static void AssertEveryPathGives(double expected, PairModel model, string a, string b)
    {
        AssertClose(expected, model.Exact(a, b), "Exact");
        AssertClose(expected, LogSpaceSum.LogLikelihood(model.Factors, a, b), "log space");
        AssertFastPathsGive(expected, model, a, b);
    }

    public static void AssertFastPathsAgree(PairModel model, string a, string b)
    {
        var expected = model.Exact(a, b);
        Assert.True(double.IsFinite(expected), $"Exact gave {expected}");
        AssertFastPathsGive(expected, model, a, b);
    }
}
