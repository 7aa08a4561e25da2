namespace Tkf91.Grader.Tests;

public class MultipleAlignmentTests
{
    private const string Borders = "<= 1)";
    private const string BothOrders = "var m = 0;";
    private const string Rows = "size * (sequences.Length - size)";

    private static readonly ClassicCourse SumOfPairs = new("sum-of-pairs");
    private static readonly ClassicCourse CentreStar = new("centre-star");

    [Theory]
    [InlineData("", Borders, "< 1)", BothOrders, "var m = l;")]
    [InlineData("slide-borders", BothOrders, "var m = l;")]
    [InlineData("slide-pairs-twice", Borders, "< 1)")]
    [InlineData("slide-borders slide-gap-count slide-pairs-twice", Rows, "size * (sequences[0].Length - size)")]
    public void A_student_is_told_just_which_errors_of_the_slide_they_have_kept(string codes, params string[] edits)
    {
        var findings = SumOfPairs.Findings(SumOfPairs.Example("follows-the-slide").Edit(edits));

        Assert.Equal(codes, string.Join(' ', findings.Order()));
    }

    [Theory]
    [InlineData(4, "AC- A-C -AC", "inconsistent-answer", "The rows cost 7, and the answer says 4.")]
    [InlineData(7, "AC- A-C -AC", "not-optimal", "The rows cost 7, and the best ones cost 0.")]
    [InlineData(0, "A-C A-C A-C", "passed", "")]
    [InlineData(0, "AC AC", "invalid-alignment", "It has 2 rows for 3 sequences.")]
    [InlineData(0, "AC CA AC", "invalid-alignment", "Without its gaps, row 2 spells its sequence backwards.")]
    [InlineData(0, "AC AC AC-", "invalid-alignment", "There are 2 columns in row 1, and 3 in row 3.")]
    [InlineData(
        0,
        "AC AC Ac",
        "invalid-alignment",
        "Without its gaps, row 3 has 'c' as letter 2, where its sequence has 'C'."
    )]
    public void Rows_are_judged_on_their_merits(int cost, string rows, string verdict, string reason)
    {
        var judgement = SumOfPairs.Judge("""{"sequences": ["AC", "AC", "AC"]}""", Answer(cost, rows));

        Assert.Equal((verdict, reason), (judgement.Verdict.Name, judgement.Reason));
    }

    // Each of the three is a best centre, and no alignment is optimal for all three pairs.
    [Theory]
    [InlineData(9, "-ACG- --CGA GAC--", "inconsistent-answer")]
    [InlineData(8, "-ACG- --CGA GAC--", "passed")]
    [InlineData(8, "ACG-- -CGA- --GAC", "passed")]
    [InlineData(9, "ACG CGA GAC", "not-a-centre-star")]
    public void A_star_around_any_best_centre_passes(int cost, string rows, string verdict)
    {
        var judgement = CentreStar.Judge("""{"sequences": ["ACG", "CGA", "GAC"]}""", Answer(cost, rows));

        Assert.Equal(verdict, judgement.Verdict.Name);
    }

    [Fact]
    public void The_last_of_the_best_centres_passes_too_and_the_worst_does_not()
    {
        var right = CentreStar.Example("merges-in-turn");

        Assert.Empty(CentreStar.Findings(right.Edit("sequences.MinBy", "Enumerable.Reverse(sequences).MinBy")));
        Assert.Equal(["not-a-centre-star"], CentreStar.Findings(right.Edit("sequences.MinBy", "sequences.MaxBy")));
    }

    private static string Answer(int cost, string rows) =>
        $$"""{"cost": {{cost}}, "rows": ["{{rows.Replace(" ", "\", \"")}}"]}""";
}
