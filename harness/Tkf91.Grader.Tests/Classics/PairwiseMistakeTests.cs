using Tkf91.Assignments.Pairwise;
using Tkf91.Assignments.Transcripts;

namespace Tkf91.Grader.Tests;

/// <summary>A solution of the example class with one mistake put in gets that finding, and no other.</summary>
public class PairwiseMistakeTests
{
    private const string SplitGaps =
        "Try(Up, i - q, j, Pair, -cost); Try(Up, i - q, j, Up, -cost); Try(Left, i, j - q, Left, -cost);";
    private const string IsOpposite = "kind != Pair && fromKind != Pair && kind != fromKind";
    private const string Comma = "isAffine && kind == Pair ? Math.Max(table[fromI, fromJ, fromKind].Score, gain) :";
    private const string ChargedBorders = "if (!isAffine || i * j > 0 || i + j == 0) table[i, j, Pair].Score = 0;";
    private const string EndInLastCell =
        "if (isAffine) end = (a.Length, b.Length, new[] { 0, 1, 2 }.MaxBy(k => table[a.Length, b.Length, k].Score));";

    [Theory]
    [InlineData("transcript-backwards", "steps.Reverse();", "")]
    [InlineData("insertions-for-deletions", "var d =", "(a, b) = (b, a); var d =")]
    [InlineData("traceback-stops-early", "i > 0 || j > 0", "i > 0 && j > 0")]
    [InlineData("crash zero-borders", "= row + col", "= 0")]
    [InlineData("replacement-costs-two", "? 0 : 1", "? 0 : 2")]
    [InlineData("ignores-case", "x == y", "char.ToUpper(x) == char.ToUpper(y)")]
    [InlineData("invalid-transcript", "'M' : 'R'", "'M' : 'S'")]
    public void In_edit_distance(string findings, string right, string wrong) =>
        Assert.Equal(findings, Findings("edit-distance", "full-table/Solution.cs", right, wrong));

    [Theory]
    [InlineData("global", "first-dash-free", "open + extend :", "open :")]
    [InlineData("local", "first-dash-free", "open + extend :", "open :")]
    [InlineData("local", "ignores-open", "open + extend :", "extend :")]
    [InlineData("local", "ignores-costs", "costs.Length == 0", "true")]
    [InlineData("local", "slide-split-gaps", "Try(Up, i - q, j, Pair, -cost);", SplitGaps)]
    [InlineData("global", "slide-split-gaps", "Try(Up, i - q, j, Pair, -cost);", SplitGaps)]
    [InlineData("global", "no-opposite-gaps", "if (fromI < 0", $"if (isAffine && {IsOpposite} || fromI < 0")]
    [InlineData("global", "free-end-gaps", "i == 0 && j == 0", "isAffine ? i * j == 0 : i + j == 0")]
    [InlineData("local", "ends-in-last-cell", "var (rowA, rowB, at)", $"{EndInLastCell} var (rowA, rowB, at)")]
    [InlineData("local", "slide-comma", "var score = table", $"var score = {Comma} table")]
    [InlineData("local", "charged-borders", "table[i, j, Pair].Score = 0;", ChargedBorders)]
    [InlineData("global", "inconsistent-answer", "open + extend :", "open + 2 * extend :")]
    public void In_an_alignment(string id, string findings, string right, string wrong) =>
        Assert.Equal(findings, Findings(id, "three-tables/Solution.cs", right, wrong));

    [Fact]
    public void Mending_one_slide_leaves_the_finding_of_the_other()
    {
        var source = Source("global", "follows-the-slides/Lecture.cs")
            .Replace("(-Omega(i), -Omega(i), Undefined)", "(-Omega(i), Undefined, -Omega(i))")
            .Replace("(-Omega(j), Undefined, -Omega(j))", "(-Omega(j), -Omega(j), Undefined)");

        Assert.Equal(["slide-split-gaps"], new ClassicCourse("global").Findings(Sources.Of("Lecture.cs", source)));
    }

    [Theory]
    [InlineData("global")]
    [InlineData("local")]
    public void The_recurrence_from_which_mistakes_are_made_is_right(string id)
    {
        var isLocal = id == "local";
        Assert.All(new ClassicCourse(id).Course.Suite.Cases, item =>
            Assert.Equal(
                item.Golden.Number("score"),
                Variant.Right(isLocal).Score(PairLine.Read(item.Problem.Input, isLocal)),
                tolerance: 1e-6
            )
        );
    }

    [Theory]
    [InlineData("edit-distance")]
    [InlineData("global")]
    [InlineData("local")]
    public void Under_other_seeds_two_cases_still_show_each_mistake(string id)
    {
        var assignment = new ClassicCourse(id).Assignment;
        var mistakes = id == "edit-distance" ? EditMistakes.All : new PairwiseMistakes(isLocal: id == "local").All;
        foreach (var seed in Enumerable.Range(1, 4))
        {
            var inputs = assignment.Groups.Where(group => !group.IsMinor).SelectMany(group => group.Inputs(seed));
            var cases = inputs.Select(input => assignment.CaseOf(input.Name, input.Problem)).ToList();
            foreach (var mistake in mistakes)
            {
                var witnesses = cases.Where(item => !mistake.Fits(item, item.Golden));
                Assert.True(witnesses.Skip(1).Any(), $"{mistake.Code}, seed {seed}");
            }
        }
    }

    private static string Source(string id, string file) =>
        File.ReadAllText(Repository.At($"testdata/courses/{id}/submissions/{file}"));

    private static string Findings(string id, string file, string right, string wrong)
    {
        var source = Source(id, file);
        Assert.Contains(right, source);
        return string.Join(
            ' ',
            new ClassicCourse(id).Findings(Sources.Of("Solution.cs", source.Replace(right, wrong)))
        );
    }
}
