using Tkf91.Assignments.Sampling;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using static Tkf91.Grader.Tests.SamplerCourse;

namespace Tkf91.Grader.Tests;

/// <summary>Each known mistake of a sampler is named, however it is written, and no other is taken for one.</summary>
public class SamplerMistakeTests
{
    private const string Weight = "step.Chance * entering[cell][step.To]";
    private const string Chosen = "weights.FindIndex(weight => (rest -= weight) < 0)";

    private static readonly Courses.Course Pairs = With("pairs/2x2", "pairs/runs");

    [Theory]
    [InlineData("ignored-seed", "the same seed gives different ones", "new Random(seed)", "new Random()")]
    [InlineData("ignored-seed", "every seed gives the same", "new Random(seed)", "new Random(7)")]
    [InlineData("always-best-alignment", "the best", Chosen, "weights.IndexOf(weights.Max())")]
    [InlineData("forward-values-alone", "table alone", Weight, "entering[cell][step.To]")]
    [InlineData("gap-bias", "too many", Weight, $"{Weight} * (emitters[step.To].Length == 1 ? 1.4 : 1)")]
    [InlineData("gap-bias", "too few", "new(nodes, lambda, mu)", "new(nodes, 0.7 * lambda, 0.7 * mu)")]
    [InlineData(
        "gap-bias",
        "too far to the left",
        Return,
        """
            var rows = solution.Walk(new Random(seed));
            var (a, b) = (rows["a"].ToCharArray(), rows["b"].ToCharArray());
            for (var i = a.Length - 1; i > 0; i--)
            {
                foreach (var (row, other) in new[] { (a, b), (b, a) })
                    if (row[i] == '-' && row[i - 1] != '-' && other[i - 1] == other[i])
                        (row[i - 1], row[i]) = (row[i], row[i - 1]);
            }
            return new() { ["a"] = new(a), ["b"] = new(b) };
            """
    )]
    public void A_known_mistake_is_named(string code, string words, string old, string changed)
    {
        var report = Right.Edit(old, changed).Examine(Pairs);

        var finding = Assert.Single(report.Errors());
        Assert.Equal(code, finding.Code);
        Assert.Contains(words, finding.Message);
        Assert.Equal(0, report.Line("scalar").Points);
    }

    [Theory]
    [InlineData(Weight, $"Math.Pow({Weight}, 2)")]
    [InlineData(Weight, $"{Weight} > 0 ? 1.0 : 0")]
    [InlineData(Weight, $"{Weight} > 0 ? step.Chance : 0")]
    [InlineData("redraws = rate /", "redraws = 10 * rate /")]
    [InlineData("new Random(seed)", "new Random(seed % 7)")]
    [InlineData(
        "Draw(cell, state, random)",
        "Draw(cell, state, emitters[state].Length > 0 ? new Random(again) : random)"
    )]
    public void Another_bias_is_caught_and_given_no_cause(string old, string changed)
    {
        var sources = Right.Edit("var (cell, state) = (0, 0);", "var (cell, state, again) = (0, 0, random.Next());");

        var report = sources.Edit(old, changed).Examine(Pairs);

        Assert.Equal("wrong-distribution", Assert.Single(report.Errors()).Code);
        Assert.Equal(OverallStatus.Wrong, report.Entry().Overall.Status);
    }

    [Theory]
    [InlineData("long-branches/two", "true")]
    [InlineData("long-branches/three", "chain.States[state].Born > 0")]
    public void Forgotten_silent_links_are_caught(string name, string isForgotten)
    {
        var sources = Right.Edit("silent.Add(state);", $"silent.AddRange({isForgotten} ? [] : [state]);");

        Assert.Equal("wrong-distribution", Assert.Single(sources.Examine(With(name)).Errors()).Code);
    }

    [Theory]
    [InlineData(30, "always-best-alignment")]
    [InlineData(12, "wrong-distribution")]
    public void The_best_alignment_is_no_ignored_seed_where_long_probes_crash(int longest, string code)
    {
        var refusal = $"if (sequences[\"a\"].Length > {longest}) throw new ArgumentException();\n{Return}";
        var sources = Right.Edit(Chosen, "weights.IndexOf(weights.Max())", Return, refusal);

        Assert.Equal(code, Assert.Single(sources.Examine(With("pairs/1x1")).Errors()).Code);
    }

    [Fact]
    public void A_bias_in_one_group_costs_most_of_the_points()
    {
        var course = With("pairs/2x2", "four-leaves/star");
        var sources = Right.Edit("new(nodes, lambda, mu)", "new(nodes, lambda, sequences.Count > 3 ? 3 * mu : mu)");

        var report = sources.Examine(course);

        Assert.EndsWith("Every case with two leaves passes.", Assert.Single(report.Errors()).Message);
        Assert.Equal((2.4, 40), report.Line("scalar"));
    }

    [Fact]
    public void A_failure_in_a_minor_group_costs_only_its_share()
    {
        var refusing = Right.Edit(
            Return,
            $"if (sequences.ContainsValue(\"\")) throw new ArgumentException();\n{Return}"
        );

        var entry = refusing.Examine(With("pairs/2x2", "empty-leaves/0x3")).Entry();

        Assert.Equal((true, OverallStatus.Right), (entry.FailsOnlyMinorGroups, entry.Overall.Status));
    }

    [Fact]
    public void A_bias_in_hidden_cases_alone_costs_the_distribution()
    {
        var course = With("pairs/2x2") with { Hidden = Suites.HiddenSuite.AsHidden(With("pairs/runs").Suite) };

        var report = Right
            .Edit("new Random(seed)", "new Random(sequences[\"a\"].Length > 2 ? 1 : seed)")
            .Examine(course);

        Assert.Equal("hidden-cases", Assert.Single(report.Errors()).Code);
        Assert.Equal(OverallStatus.Wrong, report.Entry().Overall.Status);
    }

    [Theory]
    [InlineData("rows = null;", "The result is null.")]
    [InlineData("rows[\"a\"] = null;", "There is no row for the leaf \"a\".")]
    [InlineData("rows[\"<b>\"] = \"\";", "There is a row for \"<b>\", which is no leaf.")]
    [InlineData("rows[\"a\"] += 'A';", "the row of \"a\" is not that leaf's sequence.")]
    [InlineData("rows[\"a\"] += '-';", "The rows differ in length.")]
    [InlineData(
        "rows = rows.ToDictionary(row => row.Key, row => '-' + row.Value);",
        "Column 1 has a gap in every row."
    )]
    public void One_invalid_answer_among_thousands_is_shown_with_its_seed(string spoil, string reason)
    {
        var sources = Right.Edit(
            Return,
            $"var rows = solution.Walk(new(seed));\nif (seed % 101 == 0) {spoil}\nreturn rows;"
        );

        var report = sources.Examine(With("pairs/2x2"));

        var finding = Assert.Single(report.Errors());
        Assert.Equal("invalid-alignment", finding.Code);
        Assert.Contains(reason, finding.Detail);
        Assert.Equal(0, int.Parse(finding.Detail.Split(' ')[^1].TrimEnd('.'), provider: null) % 101);
        Assert.Equal(OverallStatus.NotJudged, report.Entry().Overall.Status);
        Assert.DoesNotContain("<b>", report.View.Html(finding.Example));
    }

    [Theory]
    [InlineData(150, true)]
    [InlineData(1, false)]
    public void A_Markov_chain_passes_if_it_runs_long_enough(int steps, bool passes)
    {
        var report = Sources.Solution("Metropolis.cs").Edit("Steps = 150", $"Steps = {steps}").Examine(Pairs);

        Assert.Equal(passes ? OverallStatus.Right : OverallStatus.Wrong, report.Entry().Overall.Status);
    }

    [Fact]
    public void The_order_of_unrelated_columns_is_free_even_for_the_same_seed()
    {
        const string Shuffling = """
            var rows = solution.Walk(new(seed)).ToDictionary(row => row.Key, row => row.Value.ToCharArray());
            for (var i = 1; i < rows["a"].Length; i++)
            {
                if (Random.Shared.Next(2) == 0 && rows.Values.All(row => row[i - 1] == '-' || row[i] == '-'))
                    foreach (var row in rows.Values)
                        (row[i - 1], row[i]) = (row[i], row[i - 1]);
            }
            return rows.ToDictionary(row => row.Key, row => new string(row.Value));
            """;

        Right.Edit(Return, Shuffling).Examine(With("pairs/2x2", "three-leaves/star")).AssertClean();
    }

    [Fact]
    public Task A_report_shows_where_the_distribution_differs()
    {
        var report = Right.Edit(Weight, $"{Weight} > 0 ? 1.0 : 0").Examine(With("three-leaves/rooted"));

        var example = report.Errors()[0].Example;
        var page = report.View.Html(example);

        // The page goes on with a row for each line of the text.
        Assert.Equal(DrawSummary.In(example.Remarks).Frequencies.Count, page.Split("<circle").Length - 1);
        return Verify($"{FindingView.AsText(report)}\n\n{string.Join("</tr>", page.Split("</tr>")[..2])}");
    }
}
