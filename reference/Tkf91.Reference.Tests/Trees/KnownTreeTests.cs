using System.Globalization;
using System.Text.Json;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Likelihoods;
using Tkf91.Reference.Trees.Chain;
using Tkf91.Reference.Trees.Inner;

namespace Tkf91.Reference.Tests.Trees;

/// <summary>Figures that were computed outside this project, and those of Hein, Jensen and Pedersen (2003).</summary>
public class KnownTreeTests
{
    private static readonly Dictionary<string, Vector> Vectors = File.ReadLines(
            Fixtures.TestData("answers/tree-likelihood.jsonl")
        )
        .Select(line => JsonSerializer.Deserialize<Vector>(line, JsonSerializerOptions.Web))
        .ToDictionary(vector => vector.Name);

    private static readonly TreeCase Table2 = TreeCase.Table2;

    public static TheoryData<string> Names => [.. Vectors.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_method_and_path_reproduces_the_vector(string name)
    {
        var (_, tree, sequences, lambda, mu, pi, rate, logLikelihood) = Vectors[name];
        var model = TreeModel.Parse(Phylogeny.Parse(tree), lambda, mu, pi, rate);
        var expected = Number(logLikelihood);

        foreach (var method in new[] { TreeMethod.Chain, TreeMethod.Inner })
            Sums.AssertClose(expected, model.LogLikelihood(sequences, new() { Method = method }), $"{method}");
        foreach (var path in Aligner.AvailablePaths)
            Sums.AssertClose(expected, model.LogLikelihood(sequences, new() { Path = path }), $"{path}");

        var ofDoubles = Aligner.TreeLikelihood(
            tree,
            sequences,
            Number(lambda),
            Number(mu),
            [.. pi.Select(Number)],
            Number(rate)
        );
        Sums.AssertClose(expected, ofDoubles, "the function of doubles");
    }

    [Fact]
    public void The_papers_tree_has_45_states_of_which_3_are_silent_and_24_inner_terms()
    {
        var family = Table2.Model.FamilyOf(Table2.Sequences);
        var states = new ChainStates(family.Tree).All.ToArray();

        Assert.Equal(45, states.Length);
        Assert.Equal(3, states.Count(state => state.Birth.Leaves == 0));
        Assert.Equal(24, new InnerRule(family).Width);
    }

    [Fact]
    public void Table_2_has_its_total_its_best_score_and_its_printed_alignment()
    {
        var best = Table2.Model.Align(Table2.Sequences);

        Assert.Equal(7.62498, Math.Exp(Table2.LogLikelihood()) * 1e41, precision: 5);
        Assert.Equal(2.03693, Math.Exp(best.LogScore) * 1e43, precision: 5);
        Assert.Equal(["s1", "s2", "s3", "s4"], best.Rows.Keys);
        Assert.Equal(
            ["T-TATA-TGACTTGCCGG", "C-T-TC-GGACGTGGCTC", "CCAAAC-GGACGTTACGC", "A-AAACAGGAC-TTATAC"],
            best.Rows.Values
        );
    }

    [Fact]
    public void The_columns_of_GAC_have_their_exact_probabilities()
    {
        var probabilities = Table2.Model.ColumnProbabilities(Table2.Model.Align(Table2.Sequences).Rows);

        Assert.Equal([0.7302, 0.8857, 0.8241], probabilities[8..11].Select(value => Math.Round(value, 4)));
    }

    // The paper reports 78% from 500 samples. Four standard errors here are 0.01.
    [Fact]
    public void Samples_align_GAC_with_probability_0_640()
    {
        const int Count = 40_000;
        int[] lettersBeforeG = [6, 5, 7, 7];
        bool IsAligned(IReadOnlyDictionary<string, string> rows, int offset) =>
            rows.Values.Zip(lettersBeforeG, (row, before) => ColumnOf(row, before + offset)).Distinct().Count() == 1;

        var samples = Table2.Model.Sample(Table2.Sequences, Count, new SeededRandom(1)).ToArray();

        double Share(params int[] offsets) =>
            samples.Count(rows => offsets.All(offset => IsAligned(rows, offset))) / (double)Count;
        Assert.Equal(0.6400, Share(0, 1, 2), tolerance: 0.01);
        Assert.Equal(0.7941, Share(1, 2), tolerance: 0.01);
    }

    private static int ColumnOf(string row, int letter) =>
        row.Index().Where(item => item.Item != '-').ElementAt(letter).Index;

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed record Vector(
        string Name,
        string Tree,
        Dictionary<string, string> Sequences,
        string Lambda,
        string Mu,
        string[] Pi,
        string Rate,
        string LogLikelihood
    );
}
