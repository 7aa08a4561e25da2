using System.Text.Json.Nodes;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Tests.Scoring;

public class ScoringTests
{
    [Theory]
    [InlineData("BLOSUM62")]
    [InlineData("PAM250")]
    public void A_matrix_has_the_published_scores(string name)
    {
        var published = JsonNode.Parse(TestData.Text("answers/matrices.json"));
        var letters = (string)published["alphabet"];
        var matrix = Substitutions.Named(name.ToLowerInvariant());

        Assert.Equal(
            published[name].AsArray().SelectMany(row => row.AsArray().GetValues<double>()),
            letters.SelectMany(a => letters.Select(b => matrix[a, b]))
        );
    }

    [Fact]
    public void Each_kind_of_gap_follows_its_formula()
    {
        Assert.Equal(11, GapCost.Affine(5, 2).Of(3));
        Assert.Equal(0, GapCost.Affine(5, 2).Of(0));
        Assert.Equal(4.386294, GapCost.Logarithmic(3, 2).Of(2), tolerance: 1e-6);
        Assert.Equal(4, GapCost.Listed([1, 4, 9]).Of(2));
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-2e9)]
    public void A_weight_that_could_spoil_a_sum_is_refused(double weight)
    {
        Assert.Throws<ClassicsInputException>(() => Substitutions.Simple(1, weight));
        Assert.Throws<ClassicsInputException>(() => GapCost.Affine(weight, 1));
        Assert.Throws<ClassicsInputException>(() => GapCost.Listed([1, weight]));
    }

    [Fact]
    public void A_negative_cost_and_an_unknown_matrix_are_explained()
    {
        Assert.Contains("subtracted", Assert.Throws<ClassicsInputException>(() => GapCost.Affine(1, -1)).Message);
        Assert.Contains("PAM250", Assert.Throws<ClassicsInputException>(() => Substitutions.Named("PAM1")).Message);
    }
}
