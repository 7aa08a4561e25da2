using Tkf91.Grader.Reports;

namespace Tkf91.Grader.Tests;

/// <summary>A mistake that has a finding of its own, as an edit to each of two differently written solutions.</summary>
/// <param name="Says">Part of the finding's message.</param>
/// <param name="IsShort">Whether it shows on short input.</param>
internal sealed record KnownMistake(
    string Code,
    string Says,
    string[] InThreeMatrices,
    string[] InOneRow,
    bool IsShort = true
);

internal static class KnownMistakes
{
    public const string Return = "return (score, rowA, rowB);";
    public const string Order = "top == best ? 0 : m1[i, j] == best ? 1 : 2";

    private const string Max = "Math.Max(p, Math.Max(q, r))";
    private const string RowReturn = "return (row[b.Length],";
    private const string RowChoice =
        "up >= both && up >= left ? (up, Move.Up) : both >= left ? (both, Move.Both) : (left, Move.Left);";
    private const string RowStart = "row[0] = Math.Log(1 - lambda / mu) + Math.Log(1 - q);";
    private const string RowsOut =
        "string.Concat(upper.ToString().Reverse()), string.Concat(lower.ToString().Reverse())";

    public static Dictionary<string, KnownMistake> All { get; } =
        new()
        {
            ["underflow"] = new(
                "underflow",
                "letters for related sequences",
                [Max, $"Math.Log(Math.Exp({Max}))"],
                [RowChoice, $"{RowChoice} row[j] = Math.Log(Math.Exp(row[j]));"],
                IsShort: false
            ),
            ["a probability"] = Score("probability itself", "Math.Exp({0})"),
            ["log10"] = Score("base 10", "{0} / Math.Log(10)"),
            ["log2"] = Score("base 2", "{0} / Math.Log(2)"),
            ["a negated score"] = Score("wrong sign", "-{0}"),
            ["single precision"] = new(
                "single-precision",
                "single precision",
                [Max, $"(float){Max}", Order, "(float)top == best ? 0 : (float)m1[i, j] == best ? 1 : 2"],
                [RowChoice, $"{RowChoice} row[j] = (float)row[j];", RowReturn, "return ((float)row[b.Length],"],
                IsShort: false
            ),
            ["the paper's boundary"] = new(
                "paper-boundary",
                "uses ζ1",
                ["model.LogZeta(i)", "model.LogZeta(1)"],
                [" + (i > 1 ? Math.Log(q) : 0)", ""]
            ),
            ["ζj in the top row"] = new(
                "wrong-border",
                "M2(0, j)",
                ["LogZeta(j + 1)", "LogZeta(j)"],
                ["row[j - 1] + gap[b[j - 1]];\n\n", "row[j - 1] + gap[b[j - 1]] - (j == 1 ? Math.Log(q) : 0);\n\n"]
            ),
            ["no γ0·ζ1"] = new(
                "missing-start",
                "lacks the factor γ0·ζ1",
                ["m1[0, 0] = model.LogGamma(0) + model.LogZeta(1);", ""],
                [RowStart, ""]
            ),
            ["δ left out"] = new(
                "wrong-delta",
                "δ is left out",
                ["Math.Exp(-delta * t)", "Math.Exp(-t)"],
                [" / (1 - pi.Zip(pi, (u, v) => u * v).Sum())", ""]
            ),
            ["π of the wrong letter in P"] = new(
                "pi-letter",
                "P(a → b) uses π of a",
                ["pi[to] * (1 - stays)", "pi[from] * (1 - stays)"],
                ["g * (1 - e)", "f * (1 - e)"]
            ),
            ["π of the wrong letter in M2"] = new(
                "pi-letter",
                "M2 uses π of a_i",
                ["model.Insert[y[j]]", "model.Insert[x[i]]"],
                ["left = row[j - 1] + gap[b[j - 1]]", "left = row[j - 1] + gap[a[i - 1]]"]
            ),
            ["π in the wrong order"] = new(
                "pi-order",
                "order A, T, C, G",
                ["\"ACGT\"", "\"ATCG\""],
                ["\"ACGT\"", "\"ATCG\""]
            ),
            ["a sum for the maximum"] = new(
                "sum-not-max",
                "add up the neighbouring cells",
                [
                    Max,
                    $"{Max} is var top && top > Never ? top + Math.Log(Math.Exp(p - top) + Math.Exp(q - top) + Math.Exp(r - top)) : Never",
                ],
                [
                    RowChoice,
                    $"{RowChoice} row[j] += Math.Log(Math.Exp(up - row[j]) + Math.Exp(both - row[j]) + Math.Exp(left - row[j]));",
                ]
            ),
            ["swapped rows"] = new(
                "swapped-rows",
                "swapped",
                ["(score, rowA, rowB)", "(score, rowB, rowA)"],
                ["upper.Append", "LOWER", "lower.Append", "upper.Append", "LOWER", "lower.Append"]
            ),
            ["reversed rows"] = new(
                "reversed-rows",
                "backwards",
                [
                    "new string(rowA.ToArray()), new string(rowB.ToArray())",
                    "string.Concat(rowA.Reverse()), string.Concat(rowB.Reverse())",
                ],
                [RowsOut, "upper.ToString(), lower.ToString()"]
            ),
            ["a traceback that stops at a border"] = new(
                "traceback-stops-early",
                "stops at a border",
                ["i > 0 || j > 0", "i > 0 && j > 0"],
                ["i > 0 || j > 0", "j > 0"]
            ),
            ["a wrong traceback"] = new(
                "wrong-traceback",
                "score is right",
                ["double top = matrix == 2 ? Never : m0[i, j];", "double top = i > 0 ? m0[i - 1, j] : Never;"],
                [
                    "var move = moves[i, j];",
                    "var move = i > 0 && j > 0 && a[i - 1] == b[j - 1] ? Move.Both : moves[i, j] == Move.Both ? Move.Up : moves[i, j];",
                ]
            ),
            ["a wrong tie order"] = new(
                "tie-order",
                "sheet's order",
                [Order, "top == best ? 0 : m2[i, j] == best ? 2 : 1"],
                [
                    RowChoice,
                    "left >= both && left >= up ? (left, Move.Left) : both >= up ? (both, Move.Both) : (up, Move.Up);",
                ]
            ),
            ["a band"] = new(
                "band",
                "only a band",
                [
                    "m0[i, j] = model",
                    "if (Math.Abs(i - j) > 300 + Math.Abs(n - m)) { m0[i, j] = m1[i, j] = m2[i, j] = Never; continue; }\nm0[i, j] = model",
                ],
                [RowChoice, $"{RowChoice} if (Math.Abs(i - j) > 128) row[j] = -1e300;"],
                IsShort: false
            ),
            ["a border that underflows"] = new(
                "border-underflow",
                "log(pow",
                ["(n - 1) * Math.Log(lambdaBeta)", "Math.Log(Math.Pow(lambdaBeta, n - 1))"],
                [
                    "row[j] = row[j - 1] + gap[b[j - 1]];",
                    "row[j] = Math.Log(Math.Exp(row[j - 1]) * Math.Exp(gap[b[j - 1]]));",
                ],
                IsShort: false
            ),
            ["a vector's remainder"] = new(
                "vector-remainder",
                "modulo 4",
                [
                    " Tkf91(",
                    " Tkf91Sse3(",
                    "m2[i, j] = model",
                    "if (m % 4 == 1 && j == m) m1[i, j] = Never;\nm2[i, j] = model",
                ],
                [
                    " Tkf91(",
                    " Tkf91Sse3(",
                    "for (var i = 1; i <= a.Length; i++)",
                    "for (var i = 1; i <= a.Length - a.Length % 4; i++)",
                ]
            ),
            ["state kept between calls"] = new(
                "kept-state",
                "calls before it",
                [
                    "var model = new Model",
                    "var model = kept ??= new Model",
                    "private const double Never",
                    "static Model? kept; const double Never",
                ],
                [
                    "StringBuilder upper = new(), lower = new();",
                    "",
                    "private enum",
                    "static readonly StringBuilder upper = new(), lower = new();\nprivate enum",
                ]
            ),
        };

    private static KnownMistake Score(string says, string form) =>
        new(
            "score-not-log",
            says,
            ["return (score,", $"return ({form.Replace("{0}", "score")},"],
            [RowReturn, $"return ({form.Replace("{0}", "row[b.Length]")},"]
        );
}
