using System.Globalization;
using System.Text.Json;
using Tkf91.Reference.Likelihoods;

namespace Tkf91.Reference.Tests.Likelihoods;

/// <summary>Likelihoods that were computed outside this project, to 20 digits.</summary>
public class KnownLikelihoodTests
{
    private static readonly Dictionary<string, Vector> Vectors = File.ReadLines(
            Fixtures.TestData("answers/pair-likelihood.jsonl")
        )
        .Select(line => JsonSerializer.Deserialize<Vector>(line, JsonSerializerOptions.Web))
        .ToDictionary(vector => vector.Name);

    public static TheoryData<string> Names => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_path_reproduces_the_vector_and_the_exact_one_to_the_last_bit(string name)
    {
        var (_, a, b, lambda, mu, t, pi, logLikelihood) = Vectors[name];
        var model = Sums.Model(string.Join(' ', [lambda, mu, t, .. pi]));
        var expected = Number(logLikelihood);

        Assert.Equal(expected, model.Exact(a, b));
        Sums.AssertClose(expected, LogSpaceSum.LogLikelihood(model.Factors, a, b), "log space");
        Sums.AssertFastPathsGive(expected, model, a, b);
    }

    [Fact]
    public void The_function_of_doubles_reproduces_every_vector()
    {
        foreach (var (name, a, b, lambda, mu, t, pi, logLikelihood) in Vectors.Values)
        {
            var actual = Aligner.PairLikelihood(a, b, Number(lambda), Number(mu), Number(t), [.. pi.Select(Number)]);
            Sums.AssertClose(Number(logLikelihood), actual, name);
        }
    }

    // Its λ is a double whose shortest decimal has a likelihood outside the tolerance.
    [Fact]
    public void A_model_of_doubles_takes_its_rates_at_their_binary_values()
    {
        var (name, a, b, lambda, mu, t, pi, logLikelihood) = Vectors["lambda-near-mu-dyadic"];
        var model = new Tkf91Model(Number(lambda), Number(mu), Number(t), [.. pi.Select(Number)]);

        Sums.AssertClose(Number(logLikelihood), model.LogLikelihood(a, b), name);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Vector(
        string Name,
        string A,
        string B,
        string Lambda,
        string Mu,
        string T,
        string[] Pi,
        string LogLikelihood
    );
}
