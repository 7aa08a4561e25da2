using Bogus;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Tests.Likelihoods;

namespace Tkf91.Reference.Tests.Trees;

/// <summary>The best alignment, samples and column probabilities, against one another and against simulation.</summary>
public class TreeAlignmentTests
{
    [Fact]
    public void A_pairs_best_score_is_that_of_the_best_of_all_its_histories()
    {
        var random = new Randomizer(1);
        var histories = new Histories(0.4, 0.5, 0.8, Fixtures.ContestPi);
        for (var round = 0; round < 40; round++)
        {
            var (a, b) = (random.Letters(random.Int(0, 5)), random.Letters(random.Int(0, 5)));
            var item = TreeCase.Of("(a:0,b:0.8);", a, b) with { Lambda = 0.4, Mu = 0.5 };

            var expected = item.LogEquilibrium(a) + Math.Log(histories.Probabilities(a, b).Max());

            Sums.AssertClose(expected, item.Model.Align(item.Sequences).LogScore, $"{a} and {b}");
        }
    }

    [Fact]
    public void The_best_alignment_spells_the_sequences_and_each_column_is_at_least_as_probable_as_it() =>
        TreeCase.ForMany(60, item =>
        {
            var total = item.LogLikelihood();
            if (double.IsNegativeInfinity(total))
            {
                Assert.Contains(
                    "distance 0",
                    Assert.Throws<Tkf91InputException>(() => item.Model.Align(item.Sequences)).Message
                );
                return;
            }

            var best = item.Model.Align(item.Sequences);

            Assert.All(best.Rows, row => Assert.Equal(item.Sequences[row.Key], row.Value.Replace("-", "")));
            Assert.InRange(best.LogScore, double.MinValue, total + 1e-9);
            var least = Math.Exp(best.LogScore - total) * (1 - 1e-9);
            Assert.All(item.Model.ColumnProbabilities(best.Rows), probability => Assert.InRange(probability, least, 1));
        });

    [Fact]
    public void The_columns_that_could_hold_a_letter_have_a_total_probability_of_1() => TreeCase.ForMany(30, item =>
        {
            var possible = item.WithNodes(node => node with { Length = node.Length + 1e-3 });
            var totals = new Dictionary<(int, int), double>();
            void Add(ReadOnlySpan<int> left, int leaves, double probability)
            {
                for (var leaf = 0; leaf < left.Length; leaf++)
                {
                    if (((leaves >> leaf) & 1) != 0)
                        totals[(leaf, left[leaf])] = totals.GetValueOrDefault((leaf, left[leaf])) + probability;
                }
            }

            possible.Model.ColumnProbabilities(possible.Model.Align(item.Sequences).Rows, default, Add);

            Assert.Equal(item.Sequences.Values.Sum(sequence => sequence.Length), totals.Count);
            Assert.All(totals.Values, total => Assert.Equal(1, total, tolerance: 1e-9));
        });

    // The simulator knows none of the formulas. Of its runs that end in these sequences, each true alignment must be
    // as frequent as among the samples.
    [Fact]
    public void Simulated_histories_have_the_likelihood_and_the_posterior_that_are_computed()
    {
        const int Runs = 150_000;
        var item = TreeCase.Of("((a:0.5,b:0.3):0.4,c:0.6);", "AA", "A", "A") with
        {
            Lambda = 0.6,
            Mu = 1,
            Pi = [0.85, 0.05, 0.05, 0.05],
        };
        var model = item.Model;
        var random = new SeededRandom(2);

        var truths = Enumerable
            .Range(0, Runs)
            .Select(_ => model.Simulate(random))
            .Where(run => run.Sequences.SequenceEqual(item.Sequences))
            .Select(run => Homologies(run.Rows))
            .ToArray();
        var samples = model.Sample(item.Sequences, 20_000, random).Select(Homologies).ToArray();

        var expectedRuns = Runs * Math.Exp(item.LogLikelihood());
        Assert.InRange(expectedRuns, 500, Runs);
        Assert.Equal(expectedRuns, truths.Length, tolerance: 4 * Math.Sqrt(expectedRuns));
        foreach (var homologies in truths.Union(samples))
        {
            var expected = truths.Length * samples.Count(homologies.Equals) / (double)samples.Length;
            Assert.Equal(expected, truths.Count(homologies.Equals), tolerance: 4 * Math.Sqrt(expected + 1));
        }
    }

    [Fact]
    public void Planes_that_are_worked_out_again_give_the_same_results_as_kept_ones()
    {
        var item = TreeCase.Of("(a:0.6,b:0.5,c:0.9);").Simulated(24, seed: 3);
        var model = item.Model;
        var sparing = new TreeOptions { BytesForKeepingAll = 0 };

        var best = model.Align(item.Sequences);

        Assert.Equal(best.Rows, model.Align(item.Sequences, sparing).Rows);
        Assert.Equal(model.ColumnProbabilities(best.Rows), model.ColumnProbabilities(best.Rows, sparing));
        Assert.Equal(
            model.Sample(item.Sequences, 50, new SeededRandom(4)),
            model.Sample(item.Sequences, 50, new SeededRandom(4), sparing)
        );
    }

    [Fact]
    public void More_samples_than_one_batch_holds_all_come()
    {
        var item = TreeCase.Of("(a:3,b:2);", "GA", "G");

        var samples = item
            .Model.Sample(item.Sequences, 40_000, new SeededRandom(5), new() { BytesForKeepingAll = 0 })
            .ToArray();

        Assert.Equal(40_000, samples.Length);
        Assert.Equal(3, samples[^1000..].Select(Homologies).Distinct().Count());
    }

    [Fact]
    public void A_true_alignment_spells_the_leaves_and_has_no_empty_column()
    {
        var model = (TreeCase.Of("((a:1,(b:0,c:2):1):0.5,(d:3):1,e:0);") with { Lambda = 0.29, Mu = 0.3 }).Model;

        var run = model.Simulate(new SeededRandom(6), rootLength: 200);

        Assert.Equal(200, run.Sequences["e"].Length);
        Assert.All(run.Rows, row => Assert.Equal(run.Sequences[row.Key], row.Value.Replace("-", "")));
        Assert.All(Enumerable.Range(0, run.Rows["a"].Length), column =>
            Assert.Contains(run.Rows.Values, row => row[column] != '-')
        );
    }

    // Columns of unrelated letters may come in either order, so each is named by its letters' places, and sorted.
    private static string Homologies(IReadOnlyDictionary<string, string> rows)
    {
        string Place(string row, int column) =>
            row[column] == '-' ? "-" : $"{row[..column].Count(letter => letter != '-')}";
        var columns = Enumerable
            .Range(0, rows.Values.First().Length)
            .Select(column => string.Concat(rows.Values.Select(row => Place(row, column))));
        return string.Join(' ', columns.Order(StringComparer.Ordinal));
    }
}
