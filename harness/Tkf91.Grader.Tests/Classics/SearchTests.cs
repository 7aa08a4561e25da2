using Tkf91.Assignments.Classics;
using Tkf91.Assignments.CrossEntropy;
using Tkf91.Assignments.Searches;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>The two assignments of the cross-entropy method.</summary>
public class SearchTests
{
    private const string Gamma = "sample[sample.Count / 10 - 1].Cost";
    private const string Elite = "sample.FindAll(path => path.Cost <= gamma)";

    private static readonly ClassicCourse CrossEntropy = new("cross-entropy");
    private static readonly ClassicCourse Consensus = new("consensus");

    [Theory]
    [InlineData(
        "slide-denominator",
        "var through = counts[node, 0] + counts[node, 1] + counts[node, 2]",
        "var through = Enumerable.Range(0, 3).Sum(step => Count(sample)[node, step])"
    )]
    [InlineData("slide-threshold", Gamma, "sample[0].Cost")]
    [InlineData("slide-direction", "0.3 * counts[node, 0]", "0.3 * counts[node, 2]")]
    [InlineData("slide-starts", "/ elite.Count;", "/ Math.Max(1, sample.Count(path => Place(path) == place));")]
    [InlineData("ties-dropped", Elite, "sample[..(sample.Count / 10)]")]
    [InlineData("wrong-smoothing", "0.7 *", "0.30 *", "0.3 *", "0.7 *")]
    [InlineData("", Gamma, "sample[sample.Count / 10].Cost")]
    [InlineData("", Gamma, "sample[sample.Count / 10 - 2].Cost")]
    public void A_wrong_update_fails_and_is_given_its_own_cause_or_none(string code, params string[] edits)
    {
        var assignment = CrossEntropy.Assignment;
        var updates = CrossEntropy.Course.Suite.Cases.Where(item => !PathProblem.Of(item.Problem.Input).IsSearch);
        var call = FirstCalls.Of(CrossEntropy.Example("elite-counts").Edit(edits), assignment);

        var judged = updates.Select(item => assignment.Judged(item, call(item.Problem))).ToList();

        Assert.Contains(judged, item => item.Verdict == UpdateTheory.WrongUpdate);
        var causes = assignment.Diagnose(new("scalar", judged, Ask: null, CallAnew: null)).Causes;
        Assert.Equal(code, string.Join(' ', causes.Select(cause => cause.Code)));
    }

    [Theory]
    [InlineData(0, "110", 1, "passed", "")]
    [InlineData(1, "11", 3, "passed", "")]
    [InlineData(
        0,
        "11",
        3,
        "invalid-alignment",
        "The path uses 2 of the 3 letters of a and 2 of the 2 of b, and must use all."
    )]
    [InlineData(1, "1", 3, "invalid-alignment", "and must use all of one and at most all of the other.")]
    [InlineData(1, "111", 0, "invalid-alignment", "3 of the 2 of b")]
    [InlineData(0, "1x0", 1, "invalid-alignment", "other than 0, 1 or 2 as step 2")]
    [InlineData(0, "101", 1, "inconsistent-answer", "The path costs 2, and the answer says 1.")]
    public void A_path_is_judged_on_its_merits(int anywhere, string path, int cost, string verdict, string reason)
    {
        var judgement = CrossEntropy.Judge(
            $$"""{"a": "ACG", "b": "AC", "anywhere": {{anywhere}}}""",
            $$"""{"cost": {{cost}}, "path": "{{path}}", "probabilities": []}"""
        );

        Assert.Equal(verdict, judgement.Verdict.Name);
        Assert.Contains(reason, judgement.Reason);
    }

    [Fact]
    public void One_optimal_answer_among_all_the_seeds_passes_and_ends_the_calls()
    {
        var item = Consensus.Course.Suite.Cases.First();
        var series = Consensus.Assignment.Series;
        var best = new Answer(item.Golden);
        var worse = new Answer(new() { ["cost"] = item.Golden.Integer("cost") + 1 });
        Answer[] unlucky = [.. Enumerable.Repeat(worse, BestOfSeeds.Tries - 1)];

        Assert.Equal(BestOfSeeds.Tries, series.Calls(item.Problem).Distinct().Count());
        Assert.False(series.IsSettled(item, unlucky));
        Assert.True(series.IsSettled(item, [worse, best]));
        Assert.Equal(Verdict.Passed, series.Judge(item, [.. unlucky, best]).Verdict);
        Assert.Equal(ClassicVerdicts.NotOptimal, series.Judge(item, [.. unlucky, worse]).Verdict);
    }

    [Fact]
    public void A_consensus_from_a_model_that_never_learns_fails_on_long_sequences()
    {
        var item = Consensus.Course.Suite.Cases.Single(item => item.Name == "long/family-1");
        var blind = Consensus.Example("learns-letters").Edit("0.7 *", "1.0 *", "0.3 *", "0.0 *");
        var call = FirstCalls.Of(blind, Consensus.Assignment);

        var costs = Consensus
            .Assignment.Series.Calls(item.Problem)
            .Take(2)
            .Select(one => call(one).Results.Number("cost"));

        Assert.True(costs.Min() > item.Golden.Number("cost") + 5);
    }

    [Fact]
    public void The_tools_print_what_they_found_and_draw_each_run()
    {
        const string Family = ">one\nCGTACG\n>two\nACGACG\n>three\nACGTAC\n";
        var (consensus, consensusPage) = ToolRun.Of(Consensus, Family, new() { ["runs"] = 1 });
        var whole = new Values
        {
            ["diagonalCost"] = 2.0,
            ["samples"] = 200,
            ["runs"] = 2,
        };
        var (aligned, alignedPage) = ToolRun.Of(CrossEntropy, ">x<b>\nAGTGCAGATA\n>y\nACTGGA\n", whole);

        Assert.StartsWith("consensus  ACGTACG\ncost       3, which is the least\n", consensus);
        Assert.StartsWith("cost    8, for 6 edits and 1 diagonal; no path costs less than 7\n", aligned);
        Assert.Equal(3, consensusPage.Split("<polyline").Length - 1);
        Assert.Equal(6, alignedPage.Split("<polyline").Length - 1);
        Assert.DoesNotContain("x<b>", alignedPage);
    }
}
