using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;
using Tkf91.Grader;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Pairwise;

/// <summary>A problem as a line of JSON: a and b, match and mismatch or matrix, and gap.</summary>
internal static class PairLine
{
    private const string GapForms = """either as {"open": 5, "extend": 2} or as {"costs": [7, 9, 10]}""";

    public static PairProblem Read(Values line, bool isLocal) =>
        new(line.Text("a"), line.Text("b"), Scores(line), Gaps(line), isLocal);

    public static Values Of(PairProblem pair) =>
        new Values { ["a"] = pair.A, ["b"] = pair.B }
            .With(Of(pair.Substitutions))
            .With(new() { ["gap"] = Gap(pair) });

    public static bool HasScores(Values line) => line.Has("matrix") || line.Has("match") || line.Has("mismatch");

    public static Substitutions Scores(Values line)
    {
        if (!HasScores(line) || (line.Has("matrix") && (line.Has("match") || line.Has("mismatch"))))
            throw new InputException("give either \"match\" and \"mismatch\", or \"matrix\".");

        return line.Has("matrix")
            ? Substitutions.Named(line.Text("matrix"))
            : Substitutions.Simple(line.Number("match"), line.Number("mismatch"));
    }

    public static GapCost Gaps(Values line)
    {
        if (line["gap"] is not Values gap || gap.Has("costs") == (gap.Has("open") || gap.Has("extend")))
            throw new InputException($"give \"gap\" {GapForms}.");

        return gap.Has("costs")
            ? GapCost.Listed(gap.Numbers("costs"))
            : GapCost.Affine(gap.Number("open"), gap.Number("extend"));
    }

    /// <summary>One for each length that a gap can have, or none for affine costs.</summary>
    public static double[] CostsOf(PairProblem pair)
    {
        var longest = pair.Gaps.Shape == GapShape.Affine ? 0 : Math.Max(pair.A.Length, pair.B.Length);
        return [.. Enumerable.Range(1, longest).Select(pair.Gaps.Of)];
    }

    private static Values Of(Substitutions scores) =>
        scores.Name is { } name
            ? new() { ["matrix"] = name }
            : new() { ["match"] = scores['A', 'A'], ["mismatch"] = scores['A', 'C'] };

    private static Values Gap(PairProblem pair) =>
        pair.Gaps.Shape == GapShape.Affine
            ? new() { ["open"] = pair.Gaps.Open, ["extend"] = pair.Gaps.Extend }
            : new() { ["costs"] = CostsOf(pair) };
}
