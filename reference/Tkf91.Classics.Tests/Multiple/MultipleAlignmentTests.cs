using System.Text.Json;
using CsCheck;
using Tkf91.Classics.Edits;
using Tkf91.Classics.Multiple;

namespace Tkf91.Classics.Tests;

public class MultipleAlignmentTests
{
    [Fact]
    public void Each_confirmed_answer_is_reproduced() => Assert.All(TestData.Answers("sum-of-pairs"), line =>
        {
            var sequences = line["sequences"].Deserialize<string[]>();

            var (best, star) = (SumOfPairs.Align(sequences), CentreStar.Of(sequences));

            Assert.Equal(((long)line["cost"], (long)line["centreStarBound"]), (best.Cost, star.CentreSum));
            AssertAligns(sequences, best);
        });

    [Fact]
    public void The_table_finds_what_trying_every_alignment_finds() =>
        ForEach(Gen.String[Gen.Char["ACG"], 0, 2].Array[1, 4], sequences =>
        {
            var best = SumOfPairs.Align(sequences);

            AssertAligns(sequences, best);
            Assert.Equal(LeastByTrying(sequences), best.Cost);
        });

    [Fact]
    public void A_star_keeps_its_centres_distances_and_its_bounds() =>
        ForEach(Gen.String[Gen.Char["ACGT"], 0, 7].Array[1, 5], sequences =>
        {
            var star = CentreStar.Of(sequences);
            var (cost, rows) = star.Alignment;
            var least = SumOfPairs.Align(sequences).Cost;

            AssertAligns(sequences, star.Alignment);
            Assert.Equal(sequences.Min(one => sequences.Sum(other => EditDistance.Of(one, other))), star.CentreSum);
            Assert.Equal(star.CentreSum, rows.Sum(row => Differences(rows[star.Centre], row)));
            Assert.InRange(least, star.LowerBound, cost);
            Assert.InRange(cost, least, star.UpperBound);
            Assert.True(cost * rows.Count <= 2 * (rows.Count - 1) * least);
        });

    [Theory]
    [InlineData(3, 470)]
    [InlineData(5, 36)]
    [InlineData(21, 0)]
    [InlineData(3000, 3000)]
    public void What_is_beyond_the_table_is_sent_to_the_star(int count, int length)
    {
        var sequences = Enumerable.Repeat(new string('A', length), count).ToArray();

        Assert.EndsWith(
            "use centre-star.",
            Assert.Throws<ClassicsInputException>(() => SumOfPairs.Align(sequences)).Message
        );
    }

    [Fact]
    public void The_star_refuses_gaps_nothing_and_too_much()
    {
        static string Refusal(string[] sequences) =>
            Assert.Throws<ClassicsInputException>(() => CentreStar.Of(sequences)).Message;

        Assert.StartsWith("sequence 2 has a '-'", Refusal(["A", "A-C"]));
        Assert.StartsWith("there are no sequences", Refusal([]));
        Assert.Contains("genome-alignment", Refusal([new('A', 600_000), new('C', 600_000)]));
    }

    private static void ForEach(Gen<string[]> families, Action<string[]> check)
    {
        for (var seed = 0UL; seed < 150; seed++)
            families.Sample(check, seed: new PCG(1, seed).ToString(), iter: 1, threads: 1);
    }

    private static void AssertAligns(string[] sequences, MultipleAlignment alignment)
    {
        Assert.Equal(sequences, alignment.Rows.Select(row => row.Replace("-", "")));
        Assert.Single(alignment.Rows.DistinctBy(row => row.Length));
        Assert.Equal(CostOf(alignment.Rows), alignment.Cost);
    }

    private static int Differences(string first, string second) =>
        first.Zip(second).Count(pair => pair.First != pair.Second);

    private static int CostOf(IReadOnlyList<string> rows) =>
        rows.Sum(one => rows.Sum(other => Differences(one, other))) / 2;

    // Each first column, followed by the best of the rest. Nothing is remembered.
    private static int LeastByTrying(string[] sequences)
    {
        var available = sequences.Select((one, index) => one == "" ? 0 : 1 << index).Sum();
        var least = available == 0 ? 0 : int.MaxValue;
        for (var set = available; set > 0; set = (set - 1) & available)
        {
            string[] column = [.. sequences.Select((one, index) => (set >> index & 1) == 1 ? one[..1] : "-")];
            string[] rest = [.. sequences.Select((one, index) => one[(set >> index & 1)..])];
            least = Math.Min(least, CostOf(column) + LeastByTrying(rest));
        }

        return least;
    }
}
