using System.Text.Json;
using System.Text.Json.Nodes;
using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Tests;

/// <summary>
/// Mistakes that no list has. What the entry computes is measured, and the finding says where it is wrong.
/// </summary>
public class MeasuringTests
{
    private const string Deletion = "Max(m0[i - 1, j], m1[i - 1, j], m2[i - 1, j])";
    private const string RefusesEmpty = "if (a.Length == 0 || b.Length == 0) throw new ArgumentException();";

    private static readonly Course Course = Graded.SmallCourse.ShrinkingFor(seconds: 60);

    private static readonly Dictionary<string, (string Code, string Rule, string Says, string[] Edits)> Mistakes = new()
    {
        ["a sign in β"] = (
            "wrong-weight",
            "beta",
            "fit (1 − e^((λ − μ)·t)) / (μ + λ·e^((λ − μ)·t)) in place of",
            ["/ (mu - lambda *", "/ (mu + lambda *"]
        ),
        ["λ for μ in p1"] = (
            "wrong-weight",
            "survival",
            "that is 0.82621",
            ["p1 = Math.Exp(-mu * t)", "p1 = Math.Exp(-lambda * t)"]
        ),
        ["a β of its own"] = (
            "wrong-weight",
            "beta",
            "wrong β: at λ = 0.71",
            ["double delta =", "beta = Math.Sin(t) / 3;\ndouble delta ="]
        ),
        ["one letter's deletion"] = (
            "wrong-weight",
            "deletion",
            "a deletion of G is 0.01915281, and must be 0.03830561",
            ["ratio * pi[from] * P0Bar", "ratio * pi[from] * P0Bar / (from == 2 ? 2 : 1)"]
        ),
        ["T taken for G"] = (
            "wrong-weight",
            "letters",
            "takes T for G",
            ["\"ACGT\".IndexOf(letter)", "Math.Min(2, \"ACGT\".IndexOf(letter))"]
        ),
        ["no deletion after a deletion"] = (
            "missing-transition",
            "deletion",
            "never lets a deletion follow a deletion",
            [Deletion, "Max(Never, m1[i - 1, j], m2[i - 1, j])"]
        ),
        ["no pair after an insertion"] = (
            "missing-transition",
            "pair",
            "lacks M2 at (i−1, j−1)",
            ["m2[i - 1, j - 1])", "Never)"]
        ),
        ["equal frequencies"] = (
            "ignored-parameter",
            "parameters",
            "when π does",
            ["var model =", "pi = [0.25, 0.25, 0.25, 0.25];\nvar model ="]
        ),
        ["μ and t swapped"] = (
            "ignored-parameter",
            "parameters",
            "μ and t are swapped",
            ["new Model(lambda, mu, t, pi)", "new Model(lambda, t, mu, pi)"]
        ),
        ["λ and μ swapped"] = (
            "ignored-parameter",
            "parameters",
            "λ and μ are swapped",
            ["new Model(lambda, mu, t, pi)", "new Model(mu, lambda, t, pi)"]
        ),
        ["t before λ and μ"] = (
            "ignored-parameter",
            "parameters",
            "λ, μ and t are swapped",
            ["new Model(lambda, mu, t, pi)", "new Model(mu, t, lambda, pi)"]
        ),
        ["equal frequencies in all but the borders"] = (
            "wrong-weight",
            "deletion",
            "differs from letter to letter, so look at how π",
            ["new Model(lambda, mu, t, pi)", "new Model(lambda, mu, t, [0.25, 0.25, 0.25, 0.25])"]
        ),
        ["a rounded score"] = (
            "first-wrong-cell",
            "result",
            "rounded to 2 decimals",
            ["return (score,", "return (Math.Round(score, 2),"]
        ),
        ["a score that went through an int"] = (
            "first-wrong-cell",
            "result",
            "rounded to a whole number",
            ["return (score,", "return ((int)score,"]
        ),
        ["t scaled"] = (
            "ignored-parameter",
            "parameters",
            "always 0.3 times",
            ["new Model(lambda, mu, t, pi)", "new Model(lambda, mu, 0.3 * t, pi)"]
        ),
        ["the letter before"] = (
            "first-wrong-cell",
            "insertion",
            "from position j − 1",
            ["model.Insert[y[j]]", "model.Insert[y[j - 1]]"]
        ),
        ["the wrong neighbour"] = (
            "first-wrong-cell",
            "pair",
            "rule for M1",
            ["m0[i - 1, j - 1], m1[i - 1, j - 1], m2[i - 1, j - 1]", "m0[i - 1, j], m1[i - 1, j], m2[i - 1, j]"]
        ),
        ["the score from M1 alone"] = (
            "first-wrong-cell",
            "result",
            "from M1(n, m) only",
            ["Max(m0[n, m], m1[n, m], m2[n, m])", "m1[n, m]"]
        ),
        ["the score for each letter"] = (
            "first-wrong-cell",
            "result",
            "disagrees with the entry's own rows",
            ["return (score,", "return (score / Math.Max(1, n),"]
        ),
    };

    public static TheoryData<string> Names => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_finding_names_the_rule(string name) =>
        AssertNamed(name, Sources.Plain.Edit(Mistakes[name].Edits).Examine(Course).Errors()[0]);

    [Theory]
    [InlineData("a sign in β")]
    [InlineData("one letter's deletion")]
    [InlineData("no deletion after a deletion")]
    [InlineData("the letter before")]
    public void It_does_so_for_an_entry_that_refuses_empty_input(string name)
    {
        var errors = Sources.PlainWith(RefusesEmpty).Edit(Mistakes[name].Edits).Examine(Course).Errors();

        AssertNamed(name, Assert.Single(errors, finding => finding.Code != "crash"));
    }

    [SkippableFact]
    public void It_does_so_for_a_program_that_prints_four_decimals()
    {
        Needs.Tools("make", "cc");

        var program = Sources.Example("program").Edit("(q * q)) - mu * t", "(q * q)) - lambda * t");

        var finding = Assert.Single(program.Grade(Course).Errors());
        Assert.Equal("wrong-weight", finding.Code);
        Assert.StartsWith("p1 is wrong. The results fit e^(−λ·t)·(1 − λβ)", finding.Message);
    }

    [Fact]
    public void An_entry_that_computes_nothing_yet_gets_no_cause()
    {
        var report = Sources.PlainWith("if (t > 0) return (0, \"\", \"\");").Examine(Course);

        Assert.Equal("invalid-alignment", report.Errors()[0].Code);
        Assert.All(report.Errors(), finding => Assert.Null(finding.Rules));
    }

    [Fact]
    public Task The_example_shows_the_matrix_beside_the_right_one()
    {
        var report = Sources.Plain.Edit(Mistakes["no deletion after a deletion"].Edits).Examine(Course);

        return Verify(string.Join('\n', report.View.Lines(report.Errors()[0].Example, width: 60)));
    }

    [Fact]
    public void The_matrix_is_in_the_json_and_on_the_page_after_storing()
    {
        var report = Sources.Plain.Edit("return (score,", "return (n > 1 ? double.NaN : score,").Examine(Course);

        var json = ReportFolder.ToJson(report);
        var stored = JsonSerializer.Deserialize<Report>(json, JsonStyle.Indented) with { View = report.View };

        var matrix = JsonNode.Parse(json)["findings"][0]["example"]["matrix"];
        Assert.Equal("[2,0]", matrix["firstWrongCell"].ToJsonString());
        Assert.Contains("<td class=\"first\">NaN</td>", stored.View.Html(stored.Findings[0].Example));
    }

    [Fact]
    public void An_index_out_of_range_is_shown_at_its_own_line()
    {
        var sources = Sources.Plain.Edit("m2[i, j - 1]);", "m2[i, j - 2]);");
        var line = 1 + Array.FindIndex(sources.Files["Aligner.cs"].Split('\n'), text => text.Contains("j - 2"));

        var crash = sources.Grade(Graded.OneCaseCourse).Errors()[0];

        Assert.EndsWith($"in Aligner.cs, line {line}", crash.Detail);
    }

    private static void AssertNamed(string name, Finding finding)
    {
        var (code, rule, says, _) = Mistakes[name];
        Assert.Contains(says, finding.Message);
        Assert.Equal(code, finding.Code);
        Assert.Equal(rule, finding.Rules[0]);
    }
}
