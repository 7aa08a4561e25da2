using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Tests;

/// <summary>The default suite catches each plausible mistake, made as a small edit of a correct solution.</summary>
public class MistakeTests
{
    private const string Return = "return (score, rowA, rowB);";
    private const string Order = "top == best ? 0 : m1[i, j] == best ? 1 : 2";

    private static readonly Dictionary<string, (string Code, string[] Edits)> Mistakes = new()
    {
        ["the paper's boundary"] = ("paper-boundary", ["model.LogZeta(i)", "model.LogZeta(1)"]),
        ["a probability for a score"] = ("score-not-log", [Return, "return (Math.Exp(score), rowA, rowB);"]),
        ["log10 for a score"] = ("wrong-score", [Return, "return (score / Math.Log(10), rowA, rowB);"]),
        ["a negated score"] = ("wrong-score", [Return, "return (-score, rowA, rowB);"]),
        ["NaN for a score"] = ("wrong-score", [Return, "return (double.NaN, rowA, rowB);"]),
        ["the score from M1 alone"] = ("wrong-score", ["Max(m0[n, m], m1[n, m], m2[n, m])", "m1[n, m]"]),
        ["no γ0 at the origin"] = ("wrong-score", ["m1[0, 0] = model.LogGamma(0) +", "m1[0, 0] ="]),
        ["ζj for ζj+1 in the top row"] = ("suboptimal", ["LogZeta(j + 1)", "LogZeta(j)"]),
        ["p̄0 outside the product"] = ("suboptimal", ["pi[x[i]] * model.P0Bar", "pi[x[i]] * (i == 1 ? model.P0Bar : 1)"]),
        ["δ left out"] = ("wrong-score", ["Math.Exp(-delta * t)", "Math.Exp(-t)"]),
        ["π of the wrong letter in P"] = ("wrong-score", ["pi[to] * (1 - stays)", "pi[from] * (1 - stays)"]),
        ["π in the order ACTG"] = ("wrong-score", ["\"ACGT\".IndexOf", "\"ACTG\".IndexOf"]),
        ["a sum for the inner maximum"] = ("wrong-score", ["Math.Max(change * p1, pi[to] * p1Bar)", "(change * p1 + pi[to] * p1Bar)"]),
        ["a sum over all alignments"] = ("wrong-score", ["Math.Max(p, Math.Max(q, r))", "Math.Log(Math.Exp(p) + Math.Exp(q) + Math.Exp(r))"]),
        ["λ/μ left out of a deletion"] = ("suboptimal", ["ratio * pi[from] * P0Bar", "pi[from] * P0Bar"]),
        ["the contest's t built in"] = ("wrong-score", ["new Model(lambda, mu, t, pi)", "new Model(lambda, mu, 0.1, pi)"]),
        ["the first call's model kept"] = ("wrong-score", ["var model = new Model", "var model = kept ??= new Model", "private const double Never", "static Model? kept; const double Never"]),
        ["single precision"] = ("wrong-score", ["Math.Max(p, Math.Max(q, r))", "(float)Math.Max(p, Math.Max(q, r))", Order, "(float)top == best ? 0 : (float)m1[i, j] == best ? 1 : 2"]),
        ["0 for the logarithm of 0"] = ("suboptimal", ["m1[i, 0] = m2[i, 0] = Never;", ""]),
        ["-5000 for the logarithm of 0"] = ("suboptimal", ["Never = double.NegativeInfinity", "Never = -5000"]),
        ["a border computed as log(pow)"] = ("suboptimal", ["(n - 1) * Math.Log(lambdaBeta)", "Math.Log(Math.Pow(lambdaBeta, n - 1))"]),
        ["a band of 300"] = ("suboptimal", ["m0[i, j] = model", "if (Math.Abs(i - j) > 300 + Math.Abs(n - m)) { m0[i, j] = m1[i, j] = m2[i, j] = Never; continue; }\nm0[i, j] = model"]),
        ["a skipped last column of 17"] = ("suboptimal", ["m2[i, j] = model", "if (m == 17 && j == m) m1[i, j] = Never;\nm2[i, j] = model"]),
        ["swapped rows"] = ("invalid-alignment", [Return, "return (score, rowB, rowA);"]),
        ["reversed rows"] = ("invalid-alignment", ["new string(rowA.ToArray()), new string(rowB.ToArray())", "string.Concat(rowA.Reverse()), string.Concat(rowB.Reverse())"]),
        ["a traceback that stops at a border"] = ("invalid-alignment", ["i > 0 || j > 0", "i > 0 && j > 0"]),
        ["an underscore for a gap"] = ("invalid-alignment", ["'-'", "'_'"]),
        ["null rows"] = ("invalid-alignment", [Return, "return (score, null!, null!);"]),
        ["a traceback that reads the cell above"] = ("suboptimal", ["double top = matrix == 2 ? Never : m0[i, j];", "double top = i > 0 ? m0[i - 1, j] : Never;"]),
        ["ties: top, left, diagonal"] = ("tie-order", [Order, "top == best ? 0 : m2[i, j] == best ? 2 : 1"]),
        ["ties: diagonal, top, left"] = ("tie-order", [Order, "m1[i, j] == best ? 1 : top == best ? 0 : 2"]),
        ["ties: left, diagonal, top"] = ("tie-order", [Order, "m2[i, j] == best ? 2 : m1[i, j] == best ? 1 : 0"]),
        ["no thought for an empty sequence"] = ("crash", ["double deleted = 0;", "double deleted = 0 * x[1];"]),
    };

    public static TheoryData<string> Names => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_suite_catches(string mistake)
    {
        var (code, edits) = Mistakes[mistake];

        var report = Sources.Plain.Edit(edits).Grade();

        Assert.Equal((Status.Failed, EntryStatus.Failed), (report.Status, report.Entry().Status));
        Assert.Contains(code, report.Errors().Select(finding => finding.Code));
        Assert.True(report.Points < 40);
    }
}
