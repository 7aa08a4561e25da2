using Tkf91.Reference;
using Tkf91.Reference.Simulation;
using Tkf91.Workbench.Fitting;

namespace Tkf91.Grader.Tests;

public class FitTests
{
    private const Fitted Everything = Fitted.Lambda | Fitted.Mu | Fitted.Times;

    private static readonly double[] Pi = [0.27, 0.24, 0.26, 0.23];

    // The roots are drawn from the equilibrium, which is what the likelihood assumes. Their mean length is 199.
    [Theory]
    [InlineData("(a:0.1,b:0.2);", 60, false)]
    [InlineData("(a:0.1,b:0.2,c:0.15);", 20, true)]
    public void Simulated_data_give_the_true_values_within_the_standard_errors_as_often_as_they_should(
        string tree,
        int runs,
        bool isBanded
    )
    {
        var truth = new TreeModel(Phylogeny.Parse(tree), 0.199, 0.2, Pi);
        double[] values = [0.199, 0.2, .. Branch.AllOf(truth.Tree).Select(branch => branch.Length)];
        var random = new SeededRandom(1);

        // A standard error is a claim about large samples, so families with next to no letters are passed over.
        var families = Enumerable
            .Range(0, int.MaxValue)
            .Select(_ => truth.Simulate(random).Sequences)
            .Where(family => family["a"].Length is >= 80 and <= 300)
            .Take(runs);
        var fits = families.Select(family => Fit(tree, family, Everything, isBanded)).ToList();
        var misses = fits.SelectMany(fit =>
                fit.Estimates.Zip(values, (one, value) => Math.Abs(one.Value - value) / one.StandardError)
            )
            .ToList();

        // λ and μ move together, so they count as one. The bounds are three standard errors of a share.
        var independent = runs * (values.Length - 1);
        void AssertShare(double within, double expected) =>
            Assert.Equal(
                expected,
                misses.Count(miss => miss <= within) / (double)misses.Count,
                3 * Math.Sqrt(expected * (1 - expected) / independent)
            );
        Assert.All(fits, fit => Assert.True(fit.HasConverged));
        AssertShare(within: 1, 0.683);
        AssertShare(within: 1.96, 0.95);
    }

    // With no gaps to be had, the estimate is Jukes and Cantor's, and so is its variance.
    [Fact]
    public void Without_gaps_the_time_and_its_error_are_those_of_the_closed_form()
    {
        var a = string.Concat(Enumerable.Repeat("ACGT", 25));
        var b = string.Concat(a.Select((letter, index) => index % 5 == 0 ? "CGTA"["ACGT".IndexOf(letter)] : letter));
        var model = new TreeModel(Phylogeny.Pair("a", "b", 5), 0.99e-9, 1e-9, [0.25, 0.25, 0.25, 0.25]);

        var time = new Fitter(model, Family(a, b), Fitted.Times, default).Run(isBanded: false).Estimates.Single();

        Assert.Equal(-0.75 * Math.Log(1 - 0.2 / 0.75), time.Value, tolerance: 1e-5);
        Assert.Equal(Math.Sqrt(0.2 * 0.8 / 100) / (1 - 0.2 / 0.75), time.StandardError.Value, tolerance: 1e-4);
    }

    [Theory]
    [InlineData(Fitted.Lambda)]
    [InlineData(Fitted.Mu)]
    [InlineData(Fitted.Lambda | Fitted.Mu)]
    [InlineData(Fitted.Mu | Fitted.Times)]
    [InlineData(Everything)]
    internal void What_is_fitted_is_at_a_maximum_and_the_rest_is_left_alone(Fitted fitted)
    {
        var given = new TreeModel(Phylogeny.Parse("(a:0.3,b:0.2,c:0.4);"), 0.19, 0.2, Pi);
        var family = given.Simulate(new SeededRandom(2), rootLength: 30).Sequences;

        var model = new Fitter(given, family, fitted, default).Run(isBanded: false).Model;

        var (lambda, mu, _, _) = model.Process;
        Assert.Equal(
            (fitted.HasFlag(Fitted.Lambda), fitted.HasFlag(Fitted.Mu), fitted.HasFlag(Fitted.Times)),
            (lambda != 0.19, mu != 0.2, model.Tree.ToString() != given.Tree.ToString())
        );
        foreach (var factor in new[] { 0.995, 1.005 })
        {
            double By(Fitted one) => fitted.HasFlag(one) ? factor : 1;
            var stretched = model.Tree.WithLengths([
                .. model.Tree.Nodes.Select(node => node.Length * By(Fitted.Times)),
            ]);
            var nearby = new TreeModel(stretched, lambda * By(Fitted.Lambda), mu * By(Fitted.Mu), Pi);
            Assert.True(nearby.LogLikelihood(family) < model.LogLikelihood(family));
        }
    }

    [Fact]
    public void The_start_and_the_band_do_not_matter()
    {
        var family = new TreeModel(Phylogeny.Parse("(a:0.1,b:0.3,c:0.2);"), 0.099, 0.1, Pi)
            .Simulate(new SeededRandom(3), 70)
            .Sequences;
        var expected = Fit("(a:0.1,b:0.3,c:0.2);", family, Everything).Estimates;

        foreach (
            var (tree, isBanded) in new[]
            {
                ("(a:0,b:0,c:0);", false),
                ("(a:900,b:1e-9,c:4);", false),
                ("(a:1,b:1,c:1);", true),
            }
        )
        {
            Assert.All(expected.Zip(Fit(tree, family, Everything, isBanded).Estimates), pair =>
                Assert.Equal(pair.First.Value, pair.Second.Value, tolerance: 0.02 * pair.First.StandardError.Value)
            );
        }
    }

    [Theory]
    [InlineData(0.1, 1e-9)]
    [InlineData(1e5, 1e-3)]
    public void Gaps_alone_give_the_lengths_where_substitutions_are_far_slower(double mu, double rate)
    {
        var family = new Dictionary<string, string>(Family("ACGTAC", "ACGAC")) { ["c"] = "AGGTAC" };
        double Best(double ofMu, double ofRate)
        {
            var given = new TreeModel(Phylogeny.Parse("(a:0.1,b:0.2,c:0.3);"), 0.9 * ofMu, ofMu, Pi, ofRate);
            return new Fitter(given, family, Fitted.Times, default).Run(isBanded: false).Model.LogLikelihood(family);
        }

        Assert.Equal(Best(1, 0), Best(mu, rate), tolerance: 1e-3);
    }

    [Fact]
    public void The_two_branches_at_a_root_are_one_and_keep_their_proportions()
    {
        const string Rooted = "((a:0.2,b:0.2):0.1,(c:0.2,d:0.2):0.3);";
        var family = new TreeModel(Phylogeny.Parse(Rooted), 0.0099, 0.01, Pi)
            .Simulate(new SeededRandom(4), 100)
            .Sequences;

        var fit = Fit(Rooted, family, Everything, isBanded: true);

        Assert.Equal([null, null, "(a,b)", "a", "b", "c", "d"], fit.Estimates.Select(estimate => estimate.Branch));
        Assert.True(fit.JoinsBranches);
        Assert.Equal(fit.Estimates[2].Value / 4, fit.Model.Tree.Nodes[1].Length, tolerance: 1e-12);
    }

    [Theory]
    [InlineData("GATTACAGATTACACCGT", "GATTACAGATTACACCGT", Fitted.Times, Standing.AtZero)]
    [InlineData("GATTACAGATTACACCGT", "GATTACTGATTACACCGA", Fitted.Lambda | Fitted.Mu, Standing.AtZero)]
    [InlineData("", "", Fitted.Lambda, Standing.AtZero)]
    [InlineData("AAAAAAAAAAAAAAAAAA", "CCCCCCC", Fitted.Times, Standing.NoUpperLimit)]
    internal void An_optimum_on_a_boundary_is_called_so(string a, string b, Fitted fitted, Standing standing)
    {
        var fit = Fit("(a:0.1,b:0.1);", Family(a, b), fitted);

        Assert.All(fit.Estimates, estimate =>
            Assert.Equal((standing, null), (estimate.Standing, estimate.StandardError))
        );
    }

    [Fact]
    public void Rates_and_time_cannot_be_told_apart_without_substitutions()
    {
        var model = new TreeModel(Phylogeny.Parse("(a:0.1,b:0.1);"), 0.49, 0.5, Pi, rate: 0);
        var family = model.Simulate(new SeededRandom(5), 80).Sequences;

        var fit = new Fitter(model, family, Everything, default).Run(isBanded: false);

        Assert.All(fit.Estimates, estimate => Assert.Equal(Standing.Undetermined, estimate.Standing));
    }

    // Gaps alone explain these best, so the likelihood keeps rising as the rates grow and the branches shrink.
    [Fact]
    public void A_ridge_that_runs_to_infinity_gives_no_standard_errors()
    {
        var family = new Dictionary<string, string>(Family("GATTACA", "GATACA")) { ["c"] = "GACTACAT" };

        var fit = Fit("(a:0.1,b:0.1,c:0.1);", family, Everything);

        Assert.All(fit.Estimates, estimate => Assert.Null(estimate.StandardError));
    }

    [Fact]
    public void Identical_sequences_say_nothing_about_the_rates()
    {
        var fit = Fit("(a:0.1,b:0.1);", Family("GATTACAGATTACACCGT", "GATTACAGATTACACCGT"), Everything);

        Assert.Equal(Standing.AtZero, fit.Estimates[2].Standing);
        Assert.All(fit.Estimates, estimate => Assert.Null(estimate.StandardError));
    }

    private static Dictionary<string, string> Family(string a, string b) => new() { ["a"] = a, ["b"] = b };

    private static Fit Fit(
        string tree,
        IReadOnlyDictionary<string, string> family,
        Fitted fitted,
        bool isBanded = false
    ) => new Fitter(new(Phylogeny.Parse(tree), 0.9, 1, Pi), family, fitted, default).Run(isBanded);
}
