using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>Judges an answer on its merits, so that an equally good alignment passes.</summary>
internal static class AnswerJudge
{
    public static Judgement Judge(Pair pair, ScoredRows best, ScoredRows given, Judging judging)
    {
        int?[] differences = [FirstDifference(best.RowA!, given.RowA), FirstDifference(best.RowB!, given.RowB)];
        var partsAt = differences.Min();
        if (Flaw(pair, given) is { } flaw)
            return new(AlignmentVerdicts.Invalid, flaw) { Remarks = new RowRemarks(partsAt, Loss: null).ToValues() };

        var isCanonical = partsAt is null;
        var loss = isCanonical ? 0 : Math.Max(0, best.LogScore - pair.Model.Rescore(given.RowA!, given.RowB!));
        var judgement = JudgeValid(given, best.LogScore, loss, isCanonical, judging);
        return judgement with { Remarks = new RowRemarks(partsAt, loss).ToValues() };
    }

    /// <summary>Why the rows are no alignment of the pair, as a sentence. Null if they are one.</summary>
    public static string? Flaw(Pair pair, ScoredRows given)
    {
        if (given is not { RowA: { } rowA, RowB: { } rowB })
            return "A row is null.";

        var fault = AlignmentRows.FindFault(pair.A, pair.B, rowA, rowB);
        return fault is null ? null : $"{char.ToUpperInvariant(fault[0])}{fault[1..]}.";
    }

    /// <summary>Written so that NaN is wrong.</summary>
    public static bool IsScoreRight(ScoredRows given, double logScore, Judging judging) =>
        Math.Abs(given.LogScore - logScore) <= Allowance(given, logScore, judging);

    private static double Allowance(ScoredRows given, double logScore, Judging judging) =>
        judging.ScoreTolerance * Math.Abs(logScore) + given.ScoreSlack;

    private static int? FirstDifference(string expected, string? actual) =>
        expected == actual ? null : expected.AsSpan().CommonPrefixLength(actual) + 1;

    private static Judgement JudgeValid(ScoredRows given, double best, double loss, bool isCanonical, Judging judging)
    {
        if (loss > judging.OptimalTolerance * Math.Abs(best))
        {
            var reason = $"The alignment loses {loss:G4} in log-likelihood against the best one.";
            return new(AlignmentVerdicts.Suboptimal, reason);
        }

        if (!IsScoreRight(given, best, judging))
        {
            var allowance = Allowance(given, best, judging);
            var reason = $"The score is {given.LogScore:G12}, but must be within {allowance:G2} of {best:G12}.";
            return new(AlignmentVerdicts.WrongScore, reason);
        }

        if (judging.Ties == TiePolicy.Canonical && !isCanonical)
        {
            const string Reason = "The alignment is optimal, but this course demands the canonical one.";
            return new(AlignmentVerdicts.NotCanonical, Reason);
        }

        return Judgement.Passed;
    }
}
