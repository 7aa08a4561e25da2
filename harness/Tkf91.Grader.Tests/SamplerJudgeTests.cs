using Tkf91.Assignments.Sampling;
using Tkf91.Assignments.Sampling.Mistakes;
using Tkf91.Assignments.Trees;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Reference.Simulation;

namespace Tkf91.Grader.Tests;

/// <summary>The probabilities that a sampler is judged by are exact, and a right one is hardly ever failed.</summary>
public class SamplerJudgeTests
{
    private static readonly Assignment Assignment = SamplerCourse.Course.Assignment;

    private static IEnumerable<TestCase> Cases => SamplerCourse.Course.Suite.Cases;

    [Fact]
    public void Listing_every_alignment_agrees_with_the_forward_backward_method()
    {
        var listed = Cases.Select(item => Posterior.Of(item.Problem)).Where(one => EveryAlignment.AreFew(one.Family));

        Assert.Equal(Cases.Count() - 2, listed.Count());
        foreach (var posterior in listed)
        {
            var columns = new Posterior(posterior.Family).Chances;
            Assert.All(columns, column => Assert.Equal(column.Value, posterior.Chances[column.Key], 1e-12));
        }
    }

    [Fact]
    public void Alignments_are_the_same_exactly_if_their_homologies_are()
    {
        var family = Posterior.FamilyOf(TreeInput.On("(a:1,b:1);", "ACGT", "ACG").ToProblem().Input);

        // Choosing the homologous letters of four and of three can be done in C(7, 3) ways.
        Assert.Equal(35, EveryAlignment.Of(family).Count);
        Assert.Equal(new Homology([0b100, 0b010, 0b011]), new Homology([0b010, 0b011, 0b100]));
        Assert.NotEqual(new Homology([0b110, 0b011]), new Homology([0b011, 0b110]));
    }

    // The binomial tails are summed here term by term, at both ends of the leeway.
    [Fact]
    public void A_right_sampler_fails_a_case_less_often_than_is_promised()
    {
        static double Risk(Frequency frequency)
        {
            var (fewest, most) = frequency.AllowedCounts();
            var lowest = Math.Max(0, frequency.Chance - Frequency.Leeway);
            var highest = Math.Min(1, frequency.Chance + Frequency.Leeway);
            return Binomial(frequency.Draws, lowest).Take(fewest).Sum()
                + Binomial(frequency.Draws, highest).Skip(most + 1).Sum();
        }

        var risks = Cases.Select(item =>
        {
            var posterior = Posterior.Of(item.Problem);
            var golden = Homology.Of(posterior.Family, item.Golden);
            return posterior.Compare([.. Enumerable.Repeat(golden, SeedSeries.DrawsFor(item.Problem))]).Sum(Risk);
        });

        Assert.InRange(risks.Max(), Frequency.RiskOfACase / 100, Frequency.RiskOfACase);
    }

    [Fact]
    public void Open_fresh_and_hidden_cases_together_stay_below_one_in_a_million()
    {
        var fresh = FreshCases.For(Assignment, "some work", SamplerCourse.Course.Suite).Cases.Count();

        Assert.InRange(fresh, Cases.Count() - 4, Cases.Count());
        Assert.True(3 * Cases.Count() * Frequency.RiskOfACase < 1e-6);
    }

    [Fact]
    public void The_seeds_of_a_case_are_scattered_and_the_first_come_again()
    {
        var seeds = Assignment.Series.Calls(Cases.First().Problem).Select(call => call.Input.Integer("seed")).ToList();

        Assert.Equal(2000, seeds.Distinct().Count());
        Assert.Equal(seeds[..SeedSeries.Repeats], seeds[2000..]);
        Assert.All(seeds.CountBy(seed => seed >> 29), quarter => Assert.InRange(quarter.Value, 420, 590));
        Assert.InRange(seeds.Zip(seeds[1..]).Count(pair => pair.First < pair.Second), 930, 1090);
    }

    // A hidden suite may have any seed.
    [Fact]
    public void At_any_seed_the_reference_passes_and_no_alignment_is_all_but_certain()
    {
        foreach (var item in Enumerable.Range(1, 2).SelectMany(seed => Goldens.Generate(Assignment, seed).Cases))
        {
            var posterior = Posterior.Of(item.Problem);
            var (model, sequences) = TreeProblem.Of(item.Problem.Input);
            var draws = model
                .Sample(sequences, SeedSeries.DrawsFor(item.Problem), new SeededRandom(1))
                .Select(rows => Homology.Of(posterior.Family, new() { ["rows"] = Values.Of(rows) }))
                .ToList();

            Assert.All(posterior.Compare(draws), frequency => Assert.True(frequency.IsAllowed, item.Name));
            Assert.True(item.Problem.Cells == 0 || posterior.Chances.Values.Any(p => p is > 0.2 and < 0.8), item.Name);
        }
    }

    [Fact]
    public void A_draw_is_hardly_ever_taken_for_the_best_alignment()
    {
        foreach (var input in BestAlignment.Inputs(BestAlignment.Long))
        {
            var best = input.Model.Align(input.Sequences).Rows;
            var draws = input.Model.Sample(input.Sequences, 100, new SeededRandom(1));

            Assert.InRange(draws.Count(rows => rows.SequenceEqual(best)), 0, 3);
        }
    }

    private static IEnumerable<double> Binomial(int n, double p)
    {
        var logChoices = 0.0;
        for (var k = 0; k <= n; k++)
        {
            yield return Math.Exp(
                logChoices + (k == 0 ? 0 : k * Math.Log(p)) + (k == n ? 0 : (n - k) * Math.Log(1 - p))
            );
            logChoices += Math.Log((double)(n - k) / (k + 1));
        }
    }
}
