using Tkf91.Classics.Chance;

namespace Tkf91.Classics.Tests.Chance;

public class SplitMixTests
{
    [Fact]
    public void The_seed_0_gives_the_generators_known_first_number() =>
        Assert.Equal((0xE220A8397B1DCDAF >> 11) / Math.Pow(2, 53), new SplitMix(0).Fraction());

    [Fact]
    public void The_first_draws_of_neighbouring_seeds_and_streams_are_independent()
    {
        foreach (var make in new Func<int, SplitMix>[] { seed => new(seed), stream => new(1, stream) })
        {
            var firsts = Enumerable.Range(0, 32_000).Select(number => make(number).Below(4));

            var pairs = firsts.Chunk(2).CountBy(pair => (pair[0], pair[1])).ToList();

            Assert.Equal(16, pairs.Count);
            Assert.All(pairs, pair => Assert.InRange(pair.Value, 880, 1120));
        }
    }

    [Fact]
    public void A_pick_follows_its_probabilities()
    {
        var random = new SplitMix(1);

        var counts = Enumerable.Range(0, 10_000).CountBy(_ => random.Pick([0, 0.25, 0, 0.75, 0])).ToDictionary();

        Assert.Equal([1, 3], counts.Keys.Order());
        Assert.InRange(counts[1], 2350, 2650);
    }
}
