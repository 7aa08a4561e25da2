using Tkf91.Assignments.Prizm;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public class HomologyCurveTests
{
    private const string FromZero = "for (var j = 0; j <= i";
    private const string FromOne = "for (var j = 1; j <= i";
    private const string Chance = "Math.Pow(1 - S(i, 0.25), 1000)";

    private static readonly ClassicCourse Curve = new("homology-curve");

    [Theory]
    [InlineData(
        "slide-sums",
        FromZero,
        FromOne,
        "if (mean > curve[w])",
        "if (!(mean <= curve[w]) && !double.IsNaN(curve[w]))"
    )]
    [InlineData("slide-sums", FromZero, FromOne, "Range(0, 3).Aggregate", "Range(1, 2).Aggregate")]
    [InlineData("", FromZero, "for (var j = i; j <= i")]
    [InlineData("", Chance, "1")]
    [InlineData("", "curve[w] = mean;", "curve[w] = 0.5;")]
    [InlineData("", "curve[w] = mean;", "curve[w] = 0.9;")]
    public void A_wrong_estimate_fails_and_is_given_its_own_cause_or_none(string code, params string[] edits)
    {
        var judged = Judged(Curve.Example("hashed-words").Edit(edits));

        Assert.Contains(judged, item => !item.Passed);
        var causes = Curve.Assignment.Diagnose(new("scalar", judged, Ask: null, CallAnew: null)).Causes;
        Assert.Equal(code, string.Join(' ', causes.Select(cause => cause.Code)));
    }

    [Fact]
    public void The_slides_bound_on_chance_hits_and_a_prior_from_0_pass_too()
    {
        var lecture = Curve
            .Example("hashed-words")
            .Edit(Chance, "(1 - 1000 * S(i, 0.25))", "0.25 + (bin + 0.5) * 0.005", "(bin + 0.5) / 150");

        Assert.All(Judged(lecture), item => Assert.Equal("", item.Reason));
    }

    [Fact]
    public void No_constant_passes_any_case()
    {
        Assert.All(Curve.Course.Suite.Cases, item =>
        {
            var ranges = item.Golden.Numbers("identities").Select(MedianOfSeeds.Allowed).ToList();
            Assert.True(ranges.Max(range => range.Low) > ranges.Min(range => range.High));
        });
    }

    [Fact]
    public void The_exact_curve_does_not_pass_for_the_estimate_where_there_are_gaps()
    {
        var item = Curve.Course.Suite.Cases.First(item => item.Name.StartsWith("gaps/", StringComparison.Ordinal));
        var exact = Classics.Prizm.HomologyCurve.Exact(item.Problem.Input.Text("a"), item.Problem.Input.Text("b"), 500);
        var answer = new Answer(new() { ["identities"] = exact.Where((_, start) => start % 500 == 0).ToArray() });

        Assert.Equal("wrong-curve", Curve.Assignment.Series.Judge(item, [answer]).Verdict.Name);
    }

    [Theory]
    [InlineData(4, true)]
    [InlineData(5, false)]
    public void Up_to_four_of_nine_estimates_may_be_far_off(int misses, bool passes)
    {
        var item = Curve.Course.Suite.Cases.First();
        var far = new Answer(new() { ["identities"] = item.Golden.Numbers("identities").Select(_ => 0.0).ToArray() });
        Answer[] answers =
        [
            .. Enumerable.Range(0, MedianOfSeeds.Count).Select(call => call < misses ? far : new(item.Golden)),
        ];

        Assert.Equal(passes, Curve.Assignment.Series.Judge(item, answers).Verdict == Verdict.Passed);
        Assert.False(Curve.Assignment.Series.IsSettled(item, answers[..^1]));
    }

    [Fact]
    public void The_tool_keeps_the_positions_behind_unknown_letters_and_draws_both_curves()
    {
        var b = Curve.Course.Suite.Cases.First().Problem.Input.Text("b");
        var fasta = $">gappy\n{new string('n', 500)}{b[1000..2000]}\n>other\n{b}\n";

        var (text, page) = ToolRun.Of(Curve, fasta, new() { ["exact"] = true, ["rounds"] = 1 });

        Assert.Matches(@"near in B\n 501  1500 +0\.99\d +501\n", text);
        Assert.Matches(@"\n  1001 +0\.99\d +0\.00\d +1001  1\.000  #{30}$", text);
        Assert.Contains("Exact, without gaps", page);
        Assert.DoesNotContain("points=\"\"", page);
    }

    // With one seed for each case, which is enough for all but the faintest windows.
    private static List<JudgedCase> Judged(Sources sources)
    {
        var call = FirstCalls.Of(sources, Curve.Assignment);
        JudgedCase Judge(TestCase item)
        {
            var answer = call(item.Problem);
            var isValid = Curve.Assignment.Judge(item, answer).Verdict == Verdict.Passed;
            return Curve.Assignment.Judged(item, isValid ? answer with { Series = [answer] } : answer);
        }

        return [.. Curve.Course.Suite.Groups.Select(group => Judge(group.Cases[0]))];
    }
}
