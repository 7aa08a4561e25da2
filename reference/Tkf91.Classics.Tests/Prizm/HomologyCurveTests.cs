using Bogus;
using Tkf91.Classics.Prizm;

namespace Tkf91.Classics.Tests.Prizm;

public class HomologyCurveTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Planted_regions_down_to_65_percent_are_found_with_and_without_a_model(bool hasModel)
    {
        var random = new Randomizer(1);
        var b = random.Letters(30_000);
        (double Identity, int From)[] planted = [(0.65, 20_000), (0.8, 3_000), (0.95, 11_000)];
        var a = string.Concat(
            planted.Select(one => random.Letters(2500) + random.Mutated(b.Substring(one.From, 3000), 1 - one.Identity))
        );
        var prior = hasModel ? IdentityPrior.Kimura(meanDistance: 0.5) : IdentityPrior.Flat;

        var curve = HomologyCurve.Estimate(a, b, seed: 1, new() { Prior = prior });

        Assert.InRange(curve.Chance, 0.55, 0.63);
        Assert.Equal(planted.Length, curve.Regions.Count);
        foreach (var (index, region) in curve.Regions.Index())
        {
            var offset = region.Start - (2500 + 5500 * index);
            Assert.InRange(offset, 0, 1000);
            Assert.InRange(region.Length, 2000, 3000 - offset);
            Assert.InRange(region.BlockStart - planted[index].From - offset, -500, 0);
            Assert.Equal(planted[index].Identity, region.Identity, tolerance: 0.03);
        }
    }

    [Fact]
    public void It_follows_the_exact_curve_of_two_mitochondrial_genomes()
    {
        var human = TestData.Sequences("mitochondria/human.fasta")[0];
        var orangutan = TestData.Sequences("mitochondria/orangutan.fasta")[0];

        var curve = HomologyCurve.Estimate(human, orangutan, seed: 1);

        // The exact curve has no gaps, so it falls far below the estimate in a window with one.
        var exact = HomologyCurve.Exact(human, orangutan, window: 500);
        var errors = curve
            .Points.Where(point => exact[point.Start] > 0.8)
            .Select(point => point.Identity - exact[point.Start]);
        Assert.True(errors.Count() >= 20);
        Assert.InRange(errors.Average(Math.Abs), 0, 0.02);
        Assert.Equal(human.Length - 500, curve.Points[^1].Start);
    }

    [Fact]
    public void A_seed_gives_the_same_curve_again_and_the_next_seed_another()
    {
        var random = new Randomizer(2);
        var b = random.Letters(600);
        var a = random.Mutated(b, 0.2);
        IEnumerable<CurvePoint> Points(int seed) => HomologyCurve.Estimate(a, b, seed, new() { Words = 20 }).Points;

        Assert.Equal(Points(1), Points(1));
        Assert.NotEqual(Points(1), Points(2));
    }

    [Fact]
    public void A_homopolymer_matches_itself_no_better_than_by_chance()
    {
        var repeat = new string('A', 50_000);

        var curve = HomologyCurve.Estimate(repeat, repeat, seed: 1, new() { Rounds = 1 });

        Assert.All(curve.Points, point => Assert.InRange(point.Identity, 0.99, 1));
        Assert.Empty(curve.Regions);
    }

    [Fact]
    public void Windows_of_unknown_letters_are_left_out_and_a_short_genome_is_one_window()
    {
        var letters = new Randomizer(3).Letters(500);
        var unknown = new string('N', 500);
        IEnumerable<int> Starts(string a, string b) =>
            HomologyCurve.Estimate(a, b, seed: 1, new() { Words = 10 }).Points.Select(point => point.Start);

        Assert.Equal([500], Starts(unknown + letters + unknown, letters + unknown));
        Assert.Empty(Starts(unknown, unknown));
        Assert.Equal([0], Starts(letters[..10], letters[..10]));
    }

    [Fact]
    public void The_sliding_exact_curve_is_the_plain_one()
    {
        var random = new Randomizer(4);
        for (var trial = 0; trial < 300; trial++)
        {
            var (a, b) = (random.Letters(random.Int(1, 40), "ACGTN"), random.Letters(random.Int(1, 90), "ACGTN"));
            var window = random.Int(1, Math.Min(a.Length, b.Length));

            Assert.Equal(ExactCurve.PlainMatches(a, b, window), ExactCurve.Matches(a, b, window));
        }
    }

    [Fact]
    public void Bad_letters_sizes_and_settings_are_refused()
    {
        static string Refusal(Func<object> work) => Assert.Throws<ClassicsInputException>(work).Message;
        var (small, large) = (new string('A', 100), new string('A', 1_000_000));

        Assert.Contains("'x' at position 2", Refusal(() => HomologyCurve.Estimate("Ax", small, 1)));
        Assert.Contains("Use local", Refusal(() => HomologyCurve.Estimate(small, "", 1)));
        Assert.Contains("in parts", Refusal(() => HomologyCurve.Estimate(small, new('A', 20_000_001), 1)));
        Assert.Contains(
            "longer words",
            Refusal(() => HomologyCurve.Estimate(small, large, 1, new() { WordLength = 8 }))
        );
        Assert.Contains("window", Refusal(() => HomologyCurve.Estimate(small, small, 1, new() { Window = 0 })));
        Assert.Contains(
            "fewer",
            Refusal(() => HomologyCurve.Estimate(large, small, 1, new() { Window = 50, Words = 1000 }))
        );
        Assert.Contains("estimate", Refusal(() => HomologyCurve.Exact(large, large, 500)));
        Assert.Contains("window", Refusal(() => HomologyCurve.Exact(small, large, 500)));
        Assert.Contains("distance", Refusal(() => IdentityPrior.Kimura(double.NaN)));
    }
}
