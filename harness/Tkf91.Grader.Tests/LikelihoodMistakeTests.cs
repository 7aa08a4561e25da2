using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>What the pair likelihood's diagnosis names, and what it leaves unnamed.</summary>
public class LikelihoodMistakeTests
{
    private const string Result = "return previous[b.Length];";

    private static readonly Course Course = Likelihoods.Course.WithoutLargestCases().ShrinkingFor(seconds: 0.05);

    private static readonly Dictionary<string, string[]> Edits = new()
    {
        ["maximum-not-sum"] = ["larger + Math.Log(1 + Math.Exp(smaller - larger))", "larger"],
        ["maximum-not-sum in one place"] = ["LogAdd(alive, deleted)", "Math.Max(alive, deleted)"],
        ["maximum-not-sum within a pair"] = ["(survives + replaced)", "Math.Max(survives, replaced)"],
        ["missing-replacement"] = ["edge.Replacement * pi[y]", "0"],
        ["insertion-after-deletion"] = ["logInsertion[y] + alive", "logInsertion[y] + current[j - 1]"],
        ["sheet-boundary"] =
        [
            "previous[0] + logDeletion[x]",
            "previous[0] + logDeletion[x] + (i > 1 ? Math.Log(edge.Birth) : 0)",
        ],
        ["score-not-log"] = [Result, "return previous[b.Length] / Math.Log(10);"],
        ["underflow on the way out"] = [Result, "return Math.Log(Math.Exp(previous[b.Length]));"],
        ["cancellation"] = ["-ExpM1(-delta * t)", "1 - kept"],
        ["imprecise"] = ["alive = LogAdd(paired, inserted)", "alive = (float)LogAdd(paired, inserted)"],
        ["imprecise by rounding"] = [Result, "return Math.Round(previous[b.Length], 3);"],
        ["wrong-weight without its start"] = ["previous[0] = logStart;", "previous[0] = 0 * logStart;"],
        ["wrong-weight for one letter"] = ["edge.Birth * pi[x]", "edge.Birth * pi[x] * (x == 1 ? 0.7 : 1)"],
        ["ignored-parameter"] = ["new Edge(lambda, mu, t, pi)", "new Edge(lambda, mu, 0.1, pi)"],
        ["missing-transition"] = ["LogAdd(alive, deleted)", "alive"],
        ["first-wrong-cell from the wrong neighbour"] =
        [
            "logPair[x, y] + previous[j - 1]",
            "logPair[x, y] + previous[j]",
        ],
        ["wrong-weight by the wrong letter"] = ["edge.Replacement * pi[y]", "edge.Replacement * pi[x]"],
        ["wrong-likelihood beyond a length"] = [Result, "return previous[Math.Min(b.Length, 1024)];"],
    };

    public static TheoryData<string> Names => [.. Edits.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void One_mistake_gets_one_finding(string name)
    {
        var finding = Assert.Single(Errors(Edits[name]));

        Assert.Equal(name.Split(' ')[0], finding.Code);
        Assert.NotEqual(finding.Example.Expected, finding.Example.Actual);
    }

    [Theory]
    [InlineData("missing-replacement", "insertion-after-deletion")]
    [InlineData("maximum-not-sum", "sheet-boundary")]
    [InlineData("sheet-boundary", "cancellation")]
    [InlineData("cancellation", "underflow on the way out")]
    public void Two_mistakes_get_one_each(string first, string second)
    {
        var errors = Errors([.. Edits[first], .. Edits[second]]);

        Assert.Equal(new[] { first, second.Split(' ')[0] }.Order(), errors.Select(finding => finding.Code).Order());
    }

    [Fact]
    public void A_mistake_in_the_formula_is_shown_on_a_few_letters()
    {
        var sources = Likelihoods.Plain.Edit(Edits["insertion-after-deletion"]);

        var example = sources.Examine(Course.ShrinkingFor(seconds: 60)).Errors()[0].Example;

        Assert.InRange(new Problem(example.Input).Letters, 2, 4);
    }

    private static Finding[] Errors(string[] edits) => Likelihoods.Plain.Edit(edits).Examine(Course).Errors();
}
