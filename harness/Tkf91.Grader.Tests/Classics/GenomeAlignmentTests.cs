namespace Tkf91.Grader.Tests;

public class GenomeAlignmentTests
{
    private const string Recursion = "Math.Min(a.Length, b.Length) <= shortGap";

    private static readonly ClassicCourse Course = new("genome-alignment");

    private static Sources Right => Course.Example("chains-and-recurses");

    [Theory]
    [InlineData(Recursion, "shortGap >= 0")]
    [InlineData("] >= total[", "] > total[")]
    public void Exact_alignment_of_long_gaps_passes_and_so_do_other_ties(string ours, string theirs) =>
        Assert.Empty(Course.Findings(Right.Edit(ours, theirs)));

    [Theory]
    [InlineData("long-gap", "minLength == 0", "minLength >= 0")]
    [InlineData("long-gap", "minLength == 0", "minLength < 8")]
    [InlineData("gaps-left-open", Recursion, "shortGap < 0", "minLength == 0", "minLength >= 0")]
    [InlineData("light-chain", "<= mums[k][1]", "< mums[k][1]")]
    [InlineData("short-gap", "a[i] == b[j] ? 0 : 1", "a[i] == b[j] ? 0 : 3")]
    public void A_mistake_is_named_and_no_other(string code, params string[] edits) =>
        Assert.Equal([code], Course.Findings(Right.Edit(edits)));

    [Theory]
    [InlineData("[[0,0,4],[3,6,4]]", "ACGT---TGC", "In a, [3, 6, 4] starts before [0, 0, 4] has ended")]
    [InlineData("[[0,0,3]]", "ACGT---TGC", "not maximal")]
    [InlineData("[]", "ACGT---TGC", "0 letters, and the best one has 4")]
    [InlineData("[[0,0,4]]", "ACGT---TGG", "alignedA has 'G' as letter 7")]
    [InlineData("[[0,0,4]]", "ACG---TTGC", "do not stand above one another")]
    [InlineData("[[0,0,4]]", "ACGTTGC---", "a[4..7) and b[4..10) is aligned with 6 edits, and 3 are enough")]
    public void The_reason_says_what_is_wrong(string chain, string row, string expected) =>
        Assert.Contains(expected, Judge(chain, row));

    [Fact]
    public void Either_of_two_chains_that_tie_passes()
    {
        Assert.Equal("", Judge("[[0,0,4]]", "ACGT---TGC"));
        Assert.Equal("", Judge("[[3,6,4]]", "ACG---TTGC"));
    }

    private static string Judge(string chain, string row) =>
        Course
            .Judge(
                """{"a":"ACGTTGC","b":"ACGTAATTGC","minLength":3,"shortGap":10}""",
                $$"""{"chain":{{chain}},"alignedA":"{{row}}","alignedB":"ACGTAATTGC"}"""
            )
            .Reason;
}
