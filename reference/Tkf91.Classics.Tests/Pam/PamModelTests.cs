using Bogus;
using Tkf91.Classics.Pam;

namespace Tkf91.Classics.Tests;

public class PamModelTests
{
    private static readonly double[,] Alike =
    {
        { 0, 1, 1, 1 },
        { 1, 0, 1, 1 },
        { 1, 1, 0, 1 },
        { 1, 1, 1, 0 },
    };

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(1)]
    [InlineData(37.25)]
    [InlineData(250)]
    public void Equal_counts_give_the_chain_of_Jukes_and_Cantor(double distance)
    {
        var staying = 0.25 + 0.75 * Math.Pow(1 - 0.04 / 3, distance);

        var scores = new PamModel(Alike, [7, 7, 7, 7]).Scores(distance);

        Assert.Equal(10 * Math.Log10(4 * staying), scores[2, 2], tolerance: 1e-10);
        Assert.Equal(10 * Math.Log10(4 * (1 - staying) / 3), scores[0, 3], tolerance: 1e-10);
    }

    [Fact]
    public void A_step_changes_one_letter_in_a_hundred_and_a_power_is_that_many_steps()
    {
        var random = new Randomizer(1978);
        for (var round = 0; round < 30; round++)
        {
            var size = random.Int(2, 20);
            var counts = new double[size, size];
            var letters = Enumerable.Range(0, size).ToList();
            foreach (var (a, b) in from a in letters from b in letters where b <= a select (a, b))
                counts[a, b] = counts[b, a] = random.Int(1, 99);
            var frequencies = letters.ConvertAll(_ => random.Double(1, 4));
            var model = new PamModel(counts, frequencies);
            var (step, distance) = (model.Probabilities(1), random.Int(1, 300));
            var chances = letters.ConvertAll(b => b == 0 ? 1.0 : 0);
            for (var done = 0; done < distance; done++)
                chances = letters.ConvertAll(b => letters.Sum(a => chances[a] * step[a, b]));

            var scores = model.Scores(distance);

            Assert.Equal(0.01, letters.Sum(a => frequencies[a] * (1 - step[a, a])) / frequencies.Sum(), 1e-14);
            Assert.All(letters, b =>
            {
                Assert.Equal(10 * Math.Log10(chances[b] * frequencies.Sum() / frequencies[b]), scores[0, b], 1e-9);
                Assert.Equal(scores[0, b], scores[b, 0], tolerance: 1e-9);
            });
        }
    }

    [Fact]
    public void An_alignment_gives_its_counts_and_frequencies()
    {
        var counted = MutationCounts.In(["AC-A", "ACGG", "CCGG"]);

        Assert.Equal("ACG", counted.Alphabet);
        Assert.Equal([0, 2, 2, 2, 0, 0, 2, 0, 0], counted.Counts.Cast<double>());
        Assert.Equal([3 / 11.0, 4 / 11.0, 4 / 11.0], counted.Frequencies);
    }

    [Theory]
    [InlineData(1, 1, 0.001, 1, "letter 1 is replaced more often than it occurs")]
    [InlineData(1, 2, 1, 1, "row 2, column 1 is 2, and its mirror image is 1")]
    [InlineData(0, 0, 1, 1, "no letter was ever replaced")]
    [InlineData(-1, -1, 1, 1, "from 0 up")]
    [InlineData(1, 1, 0, 1, "frequency 1 is 0")]
    [InlineData(1, 1, 1, -1, "the distance is -1")]
    [InlineData(1, 1, 1, double.NaN, "the distance is NaN")]
    public void Numbers_that_give_no_chain_are_refused(int up, int down, double first, double distance, string message)
    {
        double[,] counts =
        {
            { 0, up },
            { down, 0 },
        };

        var error = Assert.Throws<ClassicsInputException>(() => new PamModel(counts, [first, 1]).Scores(distance));

        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_change_that_takes_two_steps_has_no_chance_in_one_and_none_to_speak_of_in_half_of_one()
    {
        double[,] inLine =
        {
            { 0, 1, 0 },
            { 1, 0, 1 },
            { 0, 1, 0 },
        };
        var model = new PamModel(inLine, [1, 1, 1]);

        Assert.Equal(double.NegativeInfinity, model.Scores(1)[0, 2]);
        Assert.Contains("give a whole one", Assert.Throws<ClassicsInputException>(() => model.Scores(0.5)).Message);
    }
}
