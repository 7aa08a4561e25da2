using Tkf91.Grader.Courses;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Reference.Model;

namespace Tkf91.Grader.Judge;

/// <param name="Reason">What is wrong, as a sentence; empty for a pass.</param>
/// <param name="Loss">The log-likelihood that a valid alignment loses against the optimum.</param>
internal sealed record JudgedCase(
    TestCase Case,
    Outcome Outcome,
    Verdict Verdict,
    string Reason = "",
    double? Loss = null
)
{
    public bool Passed => Verdict == Verdict.Passed;

    public bool IsOptimal => Verdict is Verdict.Passed or Verdict.WrongScore or Verdict.NotCanonical;
}

/// <summary>Judges an answer on its merits, so that an equally good alignment passes.</summary>
internal static class AnswerJudge
{
    public static JudgedCase Judge(TestCase item, Outcome outcome, Judging judging)
    {
        if (outcome is Fault fault)
            return new(item, outcome, fault.Verdict, fault.Message);
        if (outcome is not Answer { RowA: { } rowA, RowB: { } rowB } answer)
            return new(item, outcome, Verdict.InvalidAlignment, "A row is null.");
        if (AlignmentRows.FindFault(item.Problem.A, item.Problem.B, rowA, rowB) is { } flaw)
            return new(item, outcome, Verdict.InvalidAlignment, $"{char.ToUpperInvariant(flaw[0])}{flaw[1..]}.");

        var (best, isCanonical) = (item.Golden.LogScore, (rowA, rowB) == (item.Golden.AlignedA, item.Golden.AlignedB));
        var loss = isCanonical ? 0 : best - item.Problem.Model.Rescore(rowA, rowB);
        var (verdict, reason) =
            loss > judging.OptimalTolerance * Math.Abs(best)
                ? (Verdict.Suboptimal, $"The alignment loses {loss:G4} in log-likelihood against the best one.")
            : !IsScoreRight(answer, best, judging)
                ? (
                    Verdict.WrongScore,
                    $"The score is {answer.LogScore:G12}, but must be within {judging.ScoreTolerance * Math.Abs(best) + answer.ScoreSlack:G2} of {best:G12}."
                )
            : judging.Ties == TiePolicy.Canonical && !isCanonical
                ? (Verdict.NotCanonical, "The alignment is optimal, but this course demands the canonical one.")
            : (Verdict.Passed, "");
        return new(item, outcome, verdict, reason, loss);
    }

    /// <summary>Written so that NaN is wrong.</summary>
    public static bool IsScoreRight(Answer answer, double logScore, Judging judging) =>
        Math.Abs(answer.LogScore - logScore) <= judging.ScoreTolerance * Math.Abs(logScore) + answer.ScoreSlack;
}
