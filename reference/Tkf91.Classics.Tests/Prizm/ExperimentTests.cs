using Bogus;
using Tkf91.Classics.Prizm;

namespace Tkf91.Classics.Tests.Prizm;

public class ExperimentTests
{
    [Theory]
    [InlineData(8, "ACGT")]
    [InlineData(9, "ACGTACGTN")]
    [InlineData(12, "AC")]
    public void The_index_counts_what_a_scan_counts_and_the_best_block_is_a_leader(int length, string alphabet)
    {
        const int Window = 50;
        var random = new Randomizer(length);
        var genome = random.Letters(random.Int(600, 700), alphabet);
        var hits = new BlockHits(genome, length, Window);
        var model = new HitModel(length, 2 * Window);
        double Mean(Levels counts) => model.Posterior(new double[IdentityGrid.Count], new(9, 9, 9), counts).Mean;
        string Word() =>
            random.Mutated(genome.Substring(random.Int(0, genome.Length - length), length).Replace('N', 'A'), 0.1);
        bool Hits(string word, int block, int level) =>
            Enumerable
                .Range(block * Window, 2 * Window)
                .Where(start => start + length <= genome.Length)
                .Select(start => genome.Substring(start, length))
                .Any(there =>
                    !there.Contains('N') && word.Zip(there).Count(pair => pair.First != pair.Second) <= level
                );

        for (var trial = 0; trial < 2; trial++)
        {
            var words = Enumerable.Range(0, 27).Select(index => (Letters: Word(), Level: index % 3)).ToList();
            hits.Clear();
            words.ForEach(word => hits.Add(Words.Of(word.Letters, length)[0], word.Level));

            var blocks = Enumerable.Range(0, hits.BlockCount).ToList();
            var scanned = blocks.ConvertAll(block =>
                Levels.Of(level => words.Count(word => word.Level == level && Hits(word.Letters, block, level)))
            );
            Assert.Equal(scanned, blocks.Select(block => hits[block]));
            Assert.Equal(
                blocks.MaxBy(block => Mean(scanned[block])),
                hits.Leaders().MaxBy(one => Mean(one.Hits)).Block
            );
        }
    }

    [Fact]
    public void Each_prior_is_the_distribution_of_identities_that_its_rates_give()
    {
        var random = new Randomizer(1);
        double Exponential(double mean) => -mean * Math.Log(1 - random.Double());
        static double JukesCantor(double distance) => 0.25 + 0.75 * Math.Exp(-4 * distance / 3);
        static double Kimura(double alphaT, double betaT)
        {
            var p = (1 - 2 * Math.Exp(-4 * (alphaT + betaT)) + Math.Exp(-8 * betaT)) / 4;
            var q = (1 - Math.Exp(-8 * betaT)) / 2;
            return 1 - p - q;
        }

        AssertDrawnFrom(IdentityPrior.JukesCantor(0.4), () => JukesCantor(Exponential(0.4)));
        AssertDrawnFrom(IdentityPrior.JukesCantor(0.4, 2), () => JukesCantor(Exponential(0.2) + Exponential(0.2)));
        AssertDrawnFrom(IdentityPrior.Kimura(0.6, ratio: 2), () => Kimura(Exponential(0.4 / 2), Exponential(0.2 / 4)));
    }

    [Fact]
    public void A_refined_prior_gathers_around_the_estimates_and_spares_the_costly_words_where_they_are_high()
    {
        var experiments = new Experiments("ACGTACGTAC", new(), wordLength: 10);
        static double[] Around(double mean) =>
            RefinedPrior.Of([new(mean - 0.01, 0.01), new(mean, 0.02), new(mean + 0.01, 0.01)], IdentityPrior.Flat);

        var near = Around(0.65).Where((_, bin) => Math.Abs(IdentityGrid.At(bin) - 0.65) < 0.05);

        Assert.InRange(near.Sum(), 0.85, 0.95);
        Assert.Equal(1, Around(0.65).Sum(), tolerance: 1e-9);
        Assert.InRange(experiments.Design(Around(0.65)).Two, 140, 150);
        Assert.Equal(50, experiments.Design(Around(0.95)).Two);
        Assert.Equal(150, experiments.Design(Around(0.95)).Exact);
    }

    private static void AssertDrawnFrom(IdentityPrior prior, Func<double> draw)
    {
        var identities = Enumerable.Range(0, 50_000).Select(_ => draw()).ToList();
        foreach (var bins in new[] { 30, 60, 90, 120, 140 })
        {
            var below = identities.Count(identity => identity < IdentityGrid.Lowest + bins * IdentityGrid.Step);
            Assert.Equal((double)below / identities.Count, prior.Probabilities.Take(bins).Sum(), tolerance: 0.008);
        }
    }
}
