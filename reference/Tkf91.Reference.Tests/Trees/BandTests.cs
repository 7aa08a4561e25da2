using Bogus;
using Tkf91.Reference.Simulation;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Tests.Trees;

public class BandTests
{
    private const string Three = "(a:0.2,b:0.3,c:0.25);";
    private const string Four = "((a:0.1,b:0.2):0.1,c:0.15,d:0.3);";

    [Theory]
    [InlineData(Three, 150, 0.05)]
    [InlineData(Three, 100, 0.6)]
    [InlineData(Four, 40, 0.05)]
    [InlineData(Four, 30, 0.4)]
    public void A_settled_band_is_within_its_tolerance_of_the_exact_value(string tree, int length, double mu)
    {
        for (var seed = 1; seed <= 4; seed++)
        {
            var item = (TreeCase.Of(tree) with { Lambda = 0.99 * mu, Mu = mu }).Simulated(length, seed);

            var band = item.Model.FindBand(item.Sequences);

            Assert.True(band.IsSettled);
            Assert.InRange(band.Cells.CellCount, length, item.Model.FamilyOf(item.Sequences).CellCount / 4);
            Assert.Equal(item.LogLikelihood(), band.LogLikelihood, tolerance: Band.Tolerance);
        }
    }

    [Fact]
    public void A_long_gap_far_from_the_diagonal_is_inside_the_band()
    {
        var random = new Randomizer(1);
        var a = random.Letters(160);
        var item = TreeCase.Of(Three, a, random.Relative(a[70..]), random.Relative(a[..40] + a[110..]));

        Assert.Equal(
            item.LogLikelihood(),
            item.Model.FindBand(item.Sequences).LogLikelihood,
            tolerance: Band.Tolerance
        );
    }

    // Four letters that are born apart have one history. Of the 16 cells, this band keeps the ends and the six in the
    // middle. The step over all four weighs −1, and each of the six ways through the middle (−1)·(−1).
    [Fact]
    public void A_signed_recursion_in_a_band_can_count_a_history_five_times()
    {
        var item = TreeCase.Of("(a:1e9,b:1e9,c:1e9,d:1e9);", "A", "C", "G", "T");
        static (int, int) EvenCells(int level, ReadOnlySpan<int> left)
        {
            var parity = (left[0] + left[1] + left[2]) % 2;
            return level < 3 ? (0, 1) : (parity, parity);
        }

        var band = new Band([.. item.Sequences.Values], Lattice.Within([0, 1, 2, 3], EvenCells, 100), 1, 0, 0);

        Assert.Equal(5, Math.Exp(item.LogLikelihood(new() { Band = band }) - item.LogLikelihood()), precision: 9);
    }

    [Theory]
    [InlineData(TreeMethod.Chain)]
    [InlineData(TreeMethod.Inner)]
    public void The_other_recursions_give_a_lower_bound_even_in_a_band_that_is_too_narrow(TreeMethod method)
    {
        for (var seed = 1; seed <= 10; seed++)
        {
            var item = (TreeCase.Of(Four) with { Lambda = 0.95, Mu = 1 }).Simulated(9, seed);
            var narrow = (item with { Lambda = 0.95e-4, Mu = 1e-4 }).Model.FindBand(item.Sequences);
            var exact = item.LogLikelihood();

            Assert.InRange(item.LogLikelihood(new() { Band = narrow, Method = method }), exact - 5, exact - 1e-9);
        }
    }

    [Fact]
    public void Seven_related_sequences_settle_on_the_same_figure_by_both_recursions()
    {
        const string Seven = "((a:0.05,b:0.05):0.03,(c:0.04,d:0.06):0.03,(e:0.05,(f:0.03,g:0.03):0.02):0.03);";
        var item = (TreeCase.Of(Seven) with { Lambda = 0.049, Mu = 0.05 }).Simulated(40, seed: 2);

        var band = item.Model.FindBand(item.Sequences);

        Assert.True(band.IsSettled);
        Assert.Equal(
            band.LogLikelihood,
            item.LogLikelihood(new() { Band = band, Method = TreeMethod.Chain }),
            tolerance: 0.01
        );
    }

    [Fact]
    public void A_band_gives_the_best_alignment_and_the_probabilities_of_the_whole_table()
    {
        var item = TreeCase.Of(Three).Simulated(50, seed: 3);
        var model = item.Model;
        var banded = new TreeOptions { Band = model.FindBand(item.Sequences) };

        var best = model.Align(item.Sequences);

        Assert.Equal(best.Rows, model.Align(item.Sequences, banded).Rows);
        Assert.Equal(model.ColumnProbabilities(best.Rows), model.ColumnProbabilities(best.Rows, banded), (x, y) =>
            Math.Abs(x - y) < 2e-3
        );
        Assert.All(model.Sample(item.Sequences, 20, new SeededRandom(1), banded).SelectMany(rows => rows), row =>
            Assert.Equal(item.Sequences[row.Key], row.Value.Replace("-", ""))
        );
    }

    [Fact]
    public void Any_small_family_gets_a_band_that_is_right() => TreeCase.ForMany(80, item =>
        {
            var (exact, band) = (item.LogLikelihood(), item.Model.FindBand(item.Sequences));

            Assert.True(band.IsSettled);
            Assert.Equal(exact, band.LogLikelihood, tolerance: Band.Tolerance);
        });

    [Fact]
    public void A_band_is_refused_for_other_sequences()
    {
        var item = TreeCase.Of(Three, "ACGT", "AGT", "ACT");
        var band = item.Model.FindBand(item.Sequences);

        var error = Assert.Throws<Tkf91InputException>(() =>
            TreeCase.Of(Three, "ACGT", "AGT", "AC").LogLikelihood(new() { Band = band })
        );

        Assert.Contains("other sequences", error.Message);
    }
}
