using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

public class MumsTests
{
    private static readonly ClassicCourse Course = new("mums");

    [Fact]
    public void The_confirmed_answers_are_given_in_their_order_and_pass_in_any()
    {
        foreach (var line in File.ReadLines(Repository.At("testdata/answers/mums.jsonl")).Select(ValuesJson.Parse))
        {
            var item = Course.Assignment.CaseOf("confirmed", Course.Assignment.ProblemOf(line));
            var backwards = new Values { ["matches"] = line.Tuples("matches", 3).Reverse().ToArray() };

            Assert.Equal(line.Tuples("matches", 3), item.Golden.Tuples("matches", 3));
            Assert.Equal(Verdict.Passed, Course.Assignment.Judge(item, new(backwards)).Verdict);
        }
    }

    [Theory]
    [InlineData("[]", "lacks 1 of 1, such as [0, 1, 3]: GGT")]
    [InlineData("[[0,1,3],[0,1,3]]", "listed twice")]
    [InlineData("[[0,1,1]]", "shorter than the minimum length, 2")]
    [InlineData("[[7,1,3]]", "reaches outside")]
    [InlineData("[[0,1,4]]", "a[3] is A, and b[4] is T")]
    [InlineData("[[0,1,2]]", "a[2] and b[3] are equal too")]
    [InlineData("[[1,2,2]]", "a[0] and b[1] are equal too")]
    [InlineData("[[3,6,3]]", "also start at a[5]")]
    public void The_reason_says_what_is_wrong_with_a_match(string matches, string expected)
    {
        var judgement = Course.Judge(
            """{"a":"GGTACACA","b":"TGGTTGACA","minLength":2}""",
            $"{{\"matches\":{matches}}}"
        );

        Assert.Contains(expected, judgement.Reason);
    }

    [Theory]
    [InlineData("not-left-maximal", "unique && leftMaximal", "unique")]
    [InlineData("min-length-excluded", "lcp[r] < minLength", "lcp[r] <= minLength")]
    [InlineData("counts-from-one", "[i, j - a.Length - 1,", "[i + 1, j - a.Length,")]
    [InlineData("missing-match", "i == 0 || ", "i > 0 && ")]
    public void A_mistake_is_named_and_no_other(string code, string right, string wrong) =>
        Assert.Equal([code], Course.Findings(Course.Example("suffix-array").Edit(right, wrong)));

    [Fact]
    public void Every_maximal_match_is_told_from_those_that_are_unique_in_one_sequence() =>
        Assert.Equal(
            ["not-unique"],
            Course.Findings(Course.Example("counts-by-splitting").Edit(".Length == 2", ".Length >= 2"))
        );

    [Fact]
    public void The_dot_plot_of_very_many_matches_stays_small_and_escapes_the_names()
    {
        var random = new Bogus.Randomizer(1);
        var genome = new Assignments.Mums.Genome(new("file", 1, "<b>", []), new string('A', 2_000_000));
        Classics.Mums.Mum[] matches =
        [
            .. Enumerable.Range(0, 50_000).Select(i => new Classics.Mums.Mum(40 * i, random.Int(0, 1_900_000), 20)),
        ];

        var page = Assignments.Mums.DotPlot.Page(genome, genome, matches, [new(0, 0, 1_000_000)], []);

        Assert.InRange(page.Length, 50_000, 150_000);
        Assert.Contains("d=\"M0 640l320 -320\"", page);
        Assert.Contains("only the longest are drawn", page);
        Assert.DoesNotContain("<b>", page);
    }
}
