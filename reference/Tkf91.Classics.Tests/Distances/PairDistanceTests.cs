using Tkf91.Classics.Distances;

namespace Tkf91.Classics.Tests;

public class PairDistanceTests
{
    [Fact]
    public void Each_confirmed_answer_is_reproduced()
    {
        static void AssertSame(double? expected, double? actual) =>
            Assert.Equal(expected ?? double.NaN, actual ?? double.NaN, tolerance: 1e-11);

        Assert.All(TestData.Answers("distances"), line =>
        {
            var distance = PairDistance.Between((string)line["a"], (string)line["b"]);

            AssertSame((double?)line["jukesCantor"], distance.JukesCantor);
            AssertSame((double?)line["kimura"], distance.Kimura);
        });
    }

    [Theory]
    [InlineData(0.02, 0.02)]
    [InlineData(0.2, 0.05)]
    [InlineData(0.01, 0.3)]
    public void Kimuras_distance_inverts_his_forward_formulas(double alpha, double beta)
    {
        const int Sites = 1_000_000_000;
        var p = (1 - 2 * Math.Exp(-4 * (alpha + beta)) + Math.Exp(-8 * beta)) / 4;
        var q = (1 - Math.Exp(-8 * beta)) / 2;

        var distance = new PairDistance(Sites, (int)(p * Sites), (int)(q * Sites));

        Assert.Equal(2 * (alpha + 2 * beta), distance.Kimura.Value, tolerance: 1e-7);
        Assert.Equal(alpha == beta, Math.Abs(distance.Kimura.Value - distance.JukesCantor.Value) < 1e-7);
    }

    [Fact]
    public void Letter_case_does_not_matter() => Assert.Equal(new(3, 1, 1), PairDistance.Between("acG-t", "AtcA-"));

    [Theory]
    [InlineData("ACG", "AC", "3 and 2 columns")]
    [InlineData("ACG", "ANG", "b has 'N' in column 2")]
    public void What_is_no_alignment_of_DNA_is_refused(string a, string b, string message) =>
        Assert.Contains(message, Assert.Throws<ClassicsInputException>(() => PairDistance.Between(a, b)).Message);
}
