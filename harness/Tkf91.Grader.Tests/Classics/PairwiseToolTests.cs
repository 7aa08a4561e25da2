using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Sequences;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Tests;

public class PairwiseToolTests
{
    [Fact]
    public void A_local_alignment_is_shown_with_its_place_in_each_sequence()
    {
        var fasta = ">one\nTTTTACGTACGTGGACGTACGTTTTT\n>two\nccACGTACGTACGTACGTcc\n";

        var run = Tool.Pipe(["solve", "local", "-", "--open", "1", "--extend", "0.5"], fasta);

        Assert.Equal(
            """
            score     30
            scoring   match 2, mismatch -3; a gap of q dashes costs 1 + 0.5·q
            first     one, letters 5 to 22 of 26
            second    two, letters 3 to 18 of 20
            identity  16 of 18 columns (88.9%)
            gaps      1, with 2 dashes

            one  5 ACGTACGTGGACGTACGT 22
                   ||||||||  ||||||||
            two  3 ACGTACGT--ACGTACGT 18

            """,
            run.Output
        );
    }

    [Fact]
    public void Edits_are_counted_and_shown()
    {
        var text = Result("edit-distance", "kitten", "sitting", "{}").Text();

        Assert.Contains("2 replacements, 1 insertion, 0 deletions", text);
        Assert.Contains("a 1 KITTEN- 6", text);
        Assert.EndsWith("transcript  RMMMRMI", text.TrimEnd());
    }

    // The best alignment has eight matches and one gap of three dashes.
    [Theory]
    [InlineData("{}", 16 - 11)]
    [InlineData("""{"match":1.5,"open":1}""", 12 - 7)]
    [InlineData("""{"gapModel":"constant"}""", 16 - 5)]
    [InlineData("""{"gapModel":"convex","extend":1}""", 16 - 5 - 1.098612)]
    [InlineData("""{"costs":[9,9,4]}""", 16 - 4)]
    [InlineData("""{"costs":[9],"extend":0.25}""", 16 - 9.5)]
    [InlineData("""{"matrix":"PAM250"}""", 56 - 14)]
    public void The_flags_choose_the_scores_and_the_gaps(string flags, double score) =>
        Assert.Equal(score, Result("global", "AAAAGGGCCCC", "AAAACCCC", flags).Json.Single().Number("score"), 1e-6);

    [Fact]
    public void Proteins_get_their_own_defaults() =>
        Assert.Contains(
            "BLOSUM62; a gap of q dashes costs 11 + 1·q",
            Result("local", "HEAGAWGHEE", "PAWHEAE", "{}").Text()
        );

    [Fact]
    public void The_rows_can_be_had_as_FASTA() =>
        Assert.Equal(">a\nACGT\n>b\nA-GT", Result("global", "ACGT", "AGT", """{"fasta":true}""").Text());

    [Theory]
    [InlineData("""{"matrix":"PAM250","match":1}""", "leave out --match")]
    [InlineData("""{"gapModel":"arbitrary"}""", "need their list")]
    [InlineData("""{"gapModel":"constant","extend":1}""", "no use for --extend")]
    [InlineData("""{"gapModel":"convex","costs":[1]}""", "no use for --costs")]
    [InlineData("""{"costs":[1],"open":2}""", "no use for --open")]
    public void A_flag_that_would_be_ignored_is_refused(string flags, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Result("global", "ACGT", "AGT", flags)).Message);

    [Fact]
    public void In_a_batch_the_flags_stand_in_only_for_what_a_line_leaves_out()
    {
        var line = ValuesJson.Parse("""{"a":"né x","b":"né","match":7,"mismatch":-7}""");

        var answer = ToolOf("global").Answer(line, ValuesJson.Parse("""{"match":1,"open":3,"extend":1}"""));

        Assert.Equal((14 - 5, "né--"), (answer.Number("score"), answer.Text("alignedB")));
    }

    private static ClassicTool ToolOf(string id) => ((ClassicAssignment)new ClassicCourse(id).Assignment).Tool;

    private static ToolResult Result(string id, string a, string b, string flags)
    {
        var request = new ToolRequest(
            [],
            ValuesJson.Parse(flags),
            new(Ambiguous.Refuse),
            _ => { },
            new Progress<double>()
        )
        {
            Typed = [new("first", 1, "", [new(0, a)]), new("second", 1, "", [new(0, b)])],
        };
        return ToolOf(id).Run(request).Single();
    }
}
