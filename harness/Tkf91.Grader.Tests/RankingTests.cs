using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Reports.Pages;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader.Tests;

/// <summary>Each sample's interval is ±4%.</summary>
public class RankingTests
{
    private static readonly Estimate Clear = new(1.1, 1.05, 1.15);

    private static Report[] Field =>
        [
            Samples.Timed("b", 10),
            Samples.Timed("c", 9.5),
            Samples.Timed("d", 9.45),
            Samples.Timed("e", 5),
            Samples.Timed("a", 20),
            Samples.Failing,
        ];

    [Fact]
    public void Places_whose_intervals_overlap_are_shared() => Assert.Equal([1, 2, 2, 2, 5], Places());

    [Fact]
    public void Only_neighbours_that_overlap_are_raced()
    {
        Pairing[] overlapping =
        [
            new(new("b", "avx", 10), new("c", "avx", 9.5), StartsAnew: false),
            new(new("c", "avx", 9.5), new("d", "avx", 9.45), StartsAnew: false),
        ];

        Assert.Equal(overlapping, Ranking.Undecided(Field));
    }

    [Theory]
    [InlineData(1.01, 5)]
    [InlineData(1.03, 29)]
    public void On_a_crowded_leaderboard_only_a_few_of_the_small_gaps_are_raced(double gap, int duels)
    {
        var crowd = Enumerable.Range(0, 30).Select(index => Samples.Timed($"{index}", 2 * Math.Pow(gap, index)));

        Assert.Equal(duels, Ranking.Undecided(crowd).Count);
    }

    [Fact]
    public void A_duel_draws_a_line_across_the_leaderboard() =>
        Assert.Equal([1, 2, 3, 3, 5], Places(new Duel("b", "c", Clear)));

    [Fact]
    public void The_one_with_the_lower_speedup_can_win_it()
    {
        var duel = Ranking.Undecided(Field)[0].Decide(new(0.9, 0.8, 0.95));

        Assert.Equal(("c", "b", 1.25), (duel.Faster, duel.Slower, duel.Ratio.High));
        Assert.Equal([1, 3, 2, 3, 5], Places(duel));
    }

    [Fact]
    public void A_tie_decides_nothing() => Assert.Null(Ranking.Undecided(Field)[0].Decide(new(1.03, 0.99, 1.07)));

    [Fact]
    public void Speeds_from_different_CPU_models_are_ranked_only_with_a_warning()
    {
        static Report Elsewhere(Report report) =>
            report with
            {
                Provenance = report.Provenance with { Cpu = "<other>" },
            };
        Report[] mixed = [.. Field, Elsewhere(Samples.Timed("f", 7))];

        var summary = ClassSummary.Of(mixed);

        Assert.Null(ClassSummary.Of([.. Field, Elsewhere(Samples.Failing)]).Warning);
        Assert.Contains("5 on a CPU; 1 on <other>.", summary.Warning);
        Assert.Contains("--sbatch=--constraint=", summary.Warning);
        Assert.Contains("1 on &lt;other&gt;", ClassPage.Render(new(mixed), []));
        Assert.Contains("different CPU models", Common.Templates.Render("summary.md", summary));
    }

    private static IEnumerable<int> Places(params Duel[] duels) =>
        Ranking.Places(Field, duels).OrderBy(place => place.Key).Select(place => place.Value);
}
