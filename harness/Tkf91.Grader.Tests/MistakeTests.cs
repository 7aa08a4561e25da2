using Tkf91.Assignments.Formulas;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>
/// Further mistakes, and pairs of them. The suite catches each, and the diagnosis accuses nobody of what they did not
/// do.
/// </summary>
public class MistakeTests
{
    private const string Return = KnownMistakes.Return;
    private const string Order = KnownMistakes.Order;

    private static readonly string[] WhatWasSeen = ["crash", "invalid-alignment", "suboptimal", "wrong-score"];

    // An empty code means that no known mistake fits, so that only what was seen may be said.
    private static readonly Dictionary<string, (string Code, string[] Edits)> Mistakes = new()
    {
        ["NaN for a score"] = ("first-wrong-cell", [Return, "return (double.NaN, rowA, rowB);"]),
        ["a score that is off by one"] = ("wrong-weight", [Return, "return (score + 1, rowA, rowB);"]),
        ["the score from M1 alone"] = ("first-wrong-cell", ["Max(m0[n, m], m1[n, m], m2[n, m])", "m1[n, m]"]),
        ["p̄0 left out of a deletion"] = ("wrong-weight", ["ratio * pi[from] * P0Bar", "ratio * pi[from]"]),
        ["the contest's t built in"] = (
            "ignored-parameter",
            ["new Model(lambda, mu, t, pi)", "new Model(lambda, mu, 0.1, pi)"]
        ),
        ["weights rounded to four decimals"] = (
            "wrong-weight",
            [
                "Delete[from] = Math.Log(ratio * pi[from] * P0Bar)",
                "Delete[from] = Math.Round(Math.Log(ratio * pi[from] * P0Bar), 4)",
            ]
        ),
        ["-10000 for the logarithm of 0, in the left column"] = (
            "",
            ["m1[i, 0] = m2[i, 0] = Never;", "m1[i, 0] = m2[i, 0] = -10000;"]
        ),
        ["-5000 for the logarithm of 0"] = ("", ["Never = double.NegativeInfinity", "Never = -5000"]),
        ["giving up beyond 250 letters"] = ("", [Return, "return (n > 250 ? Never : score, rowA, rowB);"]),
        ["a vector entry that is wrong at one length"] = (
            "",
            [" Tkf91(", " Tkf91Sse3(", "m2[i, j] = model", "if (m == 17 && j == m) m1[i, j] = Never;\nm2[i, j] = model"]
        ),
        ["a vector entry that is wrong on long input"] = (
            "",
            [" Tkf91(", " Tkf91Sse3(", Return, "return (m > 100 && m <= 600 ? score + 1 : score, rowA, rowB);"]
        ),
        ["garbage on one input in three"] = (
            "",
            [
                Return,
                "return ((n + 2 * m) % 9) switch { 0 => (0, rowB, null!), 1 => (Never, b, a), 2 => (score / 3, \"\", rowB), _ => (score, rowA, rowB) };",
            ]
        ),
        ["an underscore for a gap"] = ("", ["'-'", "'_'"]),
        ["null rows"] = ("", [Return, "return (score, null!, null!);"]),
        ["a traceback that drops the first column"] = ("", ["i > 0 || j > 0", "i + j > 2"]),
        ["no thought for an empty sequence"] = ("", ["double deleted = 0;", "double deleted = 0 * x[1];"]),
        ["0 for the logarithm of 0"] = (
            "log-of-zero",
            ["m1[i, 0] = m2[i, 0] = Never;", "", "m0[0, j] = m1[0, j] = Never;", "", "m0[0, 0] = m2[0, 0] = Never;", ""]
        ),
        ["λ/μ left out of a deletion"] = ("missing-ratio", ["ratio * pi[from] * P0Bar", "pi[from] * P0Bar"]),
        ["no γ0 at the origin"] = ("missing-start", ["m1[0, 0] = model.LogGamma(0) +", "m1[0, 0] ="]),
        ["p̄0 outside the product"] = (
            "wrong-border",
            ["pi[x[i]] * model.P0Bar", "pi[x[i]] * (i == 1 ? model.P0Bar : 1)"]
        ),
        ["a sum for the inner maximum"] = (
            "sum-not-max",
            ["Math.Max(change * p1, pi[to] * p1Bar)", "(change * p1 + pi[to] * p1Bar)"]
        ),
        ["ties: diagonal, top, left"] = ("tie-order", [Order, "m1[i, j] == best ? 1 : top == best ? 0 : 2"]),
    };

    public static TheoryData<string> Names => [.. Mistakes.Keys];

    [SkippableTheory]
    [MemberData(nameof(Names))]
    public void The_suite_catches(string mistake)
    {
        var (code, edits) = Mistakes[mistake];
        if (mistake.Contains("vector"))
            Needs.Avx();

        var report = Sources.Plain.Edit(edits).Examine(Graded.BrieflyShrinkingCourse);

        Assert.Equal(Status.Failed, report.Status);
        Assert.NotEmpty(report.Errors());
        Assert.All(report.Errors(), finding => Assert.Contains(finding.Code, code == "" ? WhatWasSeen : [code]));
        Assert.True(report.Points - report.Line("quality").Points < 40);
    }

    [Theory]
    [InlineData("δ left out", "the paper's boundary", true)]
    [InlineData("log10", "reversed rows", true)]
    [InlineData("a probability", "underflow", true)]
    [InlineData("the paper's boundary", "a band", true)]
    [InlineData("π in the wrong order", "a wrong traceback", true)]
    [InlineData("swapped rows", "a traceback that stops at a border", true)]
    [InlineData("a negated score", "a wrong tie order", true)]
    [InlineData("no γ0·ζ1", "a border that underflows", true)]
    [InlineData("single precision", "a band", false)]
    [InlineData("π of the wrong letter in M2", "a wrong tie order", false)]
    [InlineData("state kept between calls", "log2", false)]
    [InlineData("a band", "a border that underflows", false)]
    [InlineData("a sum for the maximum", "a wrong traceback", false)]
    public void Two_mistakes_get_nothing_false(string first, string second, bool bothAreNamed)
    {
        KnownMistake[] made = [KnownMistakes.All[first], KnownMistakes.All[second]];

        var codes = Sources
            .Plain.Edit([.. made.SelectMany(mistake => mistake.InThreeMatrices)])
            .Examine(Graded.BrieflyShrinkingCourse)
            .Errors()
            .Select(finding => finding.Code)
            .ToHashSet();

        Assert.NotEmpty(codes);
        Assert.Subset(made.Select(mistake => mistake.Code).Concat(bothAreNamed ? [] : WhatWasSeen).ToHashSet(), codes);
        Assert.True(!bothAreNamed || codes.Count == 2, string.Join(' ', codes));
    }

    [Fact]
    public void The_most_basic_finding_comes_first()
    {
        var sources = Sources
            .PlainWith("if (a.Length == 3) throw new Exception();")
            .Edit([.. KnownMistakes.All["a band"].InThreeMatrices, .. KnownMistakes.All["log2"].InThreeMatrices]);

        Assert.Equal(
            ["crash", "score-not-log", "band"],
            sources.Examine(Graded.BrieflyShrinkingCourse).Errors().Select(finding => finding.Code)
        );
    }

    [SkippableFact]
    public void A_mistake_is_named_from_the_answers_alone_in_any_language()
    {
        Needs.Tools("c++");

        var report = Sources
            .Example("leaking-cpp")
            .Edit("-t / (1 - pi[0] * pi[0] - pi[1] * pi[1] - pi[2] * pi[2] - pi[3] * pi[3])", "-t")
            .Grade(Graded.BrieflyShrinkingCourse);

        Assert.Equal("wrong-delta", Assert.Single(report.Errors()).Code);
    }
}
