using System.Text.Json.Nodes;

namespace Tkf91.Grader.Tests;

public class BlastTests
{
    private const string EachHit = "var (left, leftScore) =";

    private static readonly ClassicCourse Course = new("blast");

    private static Sources Right => Course.Example("extends-every-hit");

    [Theory]
    [InlineData("best - score > dropOff", "best - score >= dropOff", "score > best", "score >= best")]
    [InlineData(
        "string record = database[r];",
        "string record = database[r]; var reached = new Dictionary<int, int>();",
        EachHit,
        $"if (j < reached.GetValueOrDefault(j - i)) continue; {EachHit}",
        "int seed =",
        "reached[j - i] = j + wordLength + right; int seed ="
    )]
    public void Other_readings_of_the_method_pass(params string[] edits) =>
        Assert.Empty(Course.Findings(Right.Edit(edits)));

    [Theory]
    [InlineData("threshold-excluded", "Neighbours(own, threshold)", "Neighbours(own, threshold + 1)")]
    [InlineData("one-position-a-word", "words[word].Add(i)", "words[word] = [i]")]
    [InlineData("min-score-excluded", "total >= minScore", "total > minScore")]
    [InlineData("no-drop-off", "best - score > dropOff", "dropOff < 0")]
    [InlineData("stops-at-first-loss", "best - score > dropOff", "score < best")]
    [InlineData("extends-only-right", "Extend(record, i - 1, j - 1, -1)", "(0, 0)")]
    [InlineData("missing-segment", "total >= minScore", "total < 0")]
    [InlineData("crash", "r < database.Length", "r < Math.Max(1, database.Length)")]
    [InlineData("missing-segment", "j + wordLength <= record.Length", "j + wordLength < record.Length")]
    [InlineData("unfounded-segment", "Neighbours(own, threshold)", "Neighbours(own, threshold - 1)")]
    [InlineData("unfounded-segment", "best - score > dropOff", "-score > dropOff")]
    public void A_mistake_is_named_and_no_other(string code, string right, string wrong) =>
        Assert.Equal([code], Course.Findings(Right.Edit(right, wrong)));

    [Theory]
    [InlineData("[[0,0,2,6,12]]", 0.5, "")]
    [InlineData("[[0,0,2,6,12],[0,0,2,6,12]]", 0.5, "")]
    [InlineData("[[0,0,2,6,12]]", 2, "1 of 2 records, which gives 0.5, not 2")]
    [InlineData("[]", 0, "The word at 2 in record 0 hits the query at 0, and extends to a score of 12")]
    [InlineData("[[0,0,2,5,10]]", 0.5, "only a score of 10")]
    [InlineData("[[0,0,2,7,9]]", 0.5, "query[0..6) at most")]
    [InlineData("[[0,0,2,6,13]]", 0.5, "score 12")]
    [InlineData("[[0,0,2,3,6]]", 0.5, "less than minScore")]
    [InlineData("[[1,0,0,7,9]]", 0.5, "no hit extends into it")]
    [InlineData("[[2,0,0,7,9]]", 0.5, "names no record")]
    public void The_reason_says_what_is_wrong(string segments, double sensitivity, string expected)
    {
        var reason = Course
            .Judge(
                """{"query":"ACGTTGC","database":["TTACGTTGA","ACGATGC"],"wordLength":4,"minScore":9}""",
                $$"""{"segments":{{segments}},"sensitivity":{{sensitivity}}}"""
            )
            .Reason;

        Assert.Equal(expected == "", reason == "");
        Assert.Contains(expected, reason);
    }

    [Theory]
    [InlineData("""{"query":"MKVLA","database":[]}""", "looks like protein")]
    [InlineData("""{"query":"ACGT","database":[],"threshold":5}""", "threshold is 22")]
    [InlineData("""{"query":"ACGT","database":[],"matrix":"PAM250","match":1}""", "are for DNA")]
    [InlineData("""{"query":"ACGT","database":[],"alphabet":"ACGT","scores":[1,-1]}""", "a score for each pair")]
    public void A_line_that_contradicts_itself_is_refused(string line, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Course.Judge(line, "{}")).Message);

    [Fact]
    public void The_tool_takes_several_queries_both_strands_and_N_and_reports_its_sensitivity()
    {
        const string Gene = "GATTACAGGCTTAACCGTATGCCAGTTCA";
        using var folder = Sources
            .Of("queries.fa", $">first\n{Gene.ToLowerInvariant()}\n>second\nTGAACTGGCATACGGTTAAGCCTGTAATC\n")
            .With("database.fa", $">other\nCCCCCCCC\n>holder a gene\nNNNNN{Gene}NN\n")
            .Save();
        string[] files = [Path.Combine(folder.Path, "queries.fa"), Path.Combine(folder.Path, "database.fa")];

        var answer = JsonNode.Parse(Tool.Run(["solve", "blast", .. files, "--sensitivity", "--json"]).Output);

        Assert.Equal(
            ["first holder plus 5 58", "second holder minus 5 58"],
            answer["hits"]
                .AsArray()
                .Select(hit => $"{hit["query"]} {hit["record"]} {hit["strand"]} {hit["recordStart"]} {hit["score"]}")
        );
        Assert.Equal((2, 2), ((int)answer["detected"], (int)answer["existing"]));
    }
}
