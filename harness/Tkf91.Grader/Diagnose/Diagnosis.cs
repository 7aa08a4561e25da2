using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Suites;
using Tkf91.Reference;

namespace Tkf91.Grader.Diagnose;

/// <summary>Turns an entry's failed cases into one finding for each cause.</summary>
internal static class Diagnosis
{
    // The smallest normal double is e^-708.4.
    private const double Subnormal = -708;

    public static IEnumerable<Finding> Of(string entry, IReadOnlyList<JudgedCase> cases, Judging judging)
    {
        var failed = cases.Where(item => !item.Passed && item.Verdict != Verdict.NotRun).OrderBy(item => item.Case.Problem.A.Length + item.Case.Problem.B.Length).ToList();
        if (failed.Count > 0 && KnownCause(cases, failed, judging) is var (code, message))
        {
            yield return FindingOn(failed[0], code, entry, message);
            yield break;
        }

        foreach (var same in failed.GroupBy(item => item.Verdict).OrderBy(group => group.Key))
            yield return FindingOn(same.First(), same.Key.Code(), entry, $"{Headline(same.Key)} on {same.Count()} of {Spelling.Count(cases.Count, "case")}.");

        if (cases.Where(item => item.Verdict == Verdict.NotRun).ToList() is [var first, ..] skipped)
        {
            // With nothing else wrong, the entry ran out of time on the suite as a whole.
            yield return new(failed.Count == 0 ? "timeout" : "not-run", entry, $"{Spelling.Count(skipped.Count, "case")} did not run.")
            {
                Severity = failed.Count == 0 ? Severity.Error : Severity.Note,
                Detail = $"{first.Case.Name}: {first.Reason}",
            };
        }
    }

    public static Finding OfWrongTieOrder(string entry, TieOrderResult ties)
    {
        var (sheet, best) = (ties.Agreement[0], ties.Agreement.Skip(1).MaxBy(order => order.Cases)!);
        return new("tie-order", entry, $"Ties are not broken in the sheet's order: {sheet.Order}.")
        {
            Detail = $"Of {ties.Cases} tie cases, the order {best.Order} explains {best.Cases} answers and the sheet's explains {sheet.Cases}. "
                + "Among equal maxima the traceback must take M0, then M1, then M2.",
        };
    }

    public static Finding FindingOn(JudgedCase item, string code, string entry, string message) => new(code, entry, message)
    {
        Detail = item.Reason,
        Example = Example.Of(item),
    };

    private static string Headline(Verdict verdict) => verdict switch
    {
        Verdict.Crash => "The entry crashes",
        Verdict.Timeout or Verdict.WallTimeout => "The entry does not answer in time",
        Verdict.OutOfMemory => "The entry runs out of memory",
        Verdict.ProcessLimit => "The entry starts too many processes or threads",
        Verdict.OutputLimit => "The entry prints too much",
        Verdict.DiskLimit => "The entry writes too much to disk",
        Verdict.BadBuffer => "The entry misuses an output buffer",
        Verdict.UnreadableOutput => "The program's output holds no answer",
        Verdict.InvalidAlignment => "The rows are not an alignment of the two sequences",
        Verdict.Suboptimal => "The alignment is not the most likely one",
        Verdict.WrongScore => "The alignment is right but the score is wrong",
        _ => "The alignment is optimal but not the canonical one",
    };

    private static (string Code, string Message)? KnownCause(IReadOnlyList<JudgedCase> cases, List<JudgedCase> failed, Judging judging)
    {
        var other = judging.Boundary == Boundary.Practical ? Boundary.Paper : Boundary.Practical;
        bool PassesUnderOtherBoundary(JudgedCase item) => AnswerJudge.Judge(
            TestCase.Solve(item.Case.Name, item.Case.Problem with { Parameters = item.Case.Problem.Parameters with { Boundary = other } }), item.Outcome, judging).Passed;

        if (cases.Where(item => item.Case.Golden.LogScore > Subnormal).All(item => item.Outcome is Answer answer
            && AnswerJudge.IsScoreRight(answer with { LogScore = Math.Log(answer.LogScore) }, item.Case.Golden.LogScore, judging)))
        {
            return ("score-not-log", "The score is the probability itself. Return its natural logarithm.");
        }

        if (other == Boundary.Paper && cases.All(PassesUnderOtherBoundary))
            return ("paper-boundary", "M0(i, 0) uses ζ1, as the paper does, where the task sheet has ζi.");

        if (failed.TrueForAll(item => item.Case.Golden.LogScore < Subnormal) && cases.All(item => !item.Passed || item.Case.Golden.LogScore > 1.1 * Subnormal))
            return ("underflow", "Probabilities underflow: the answers go wrong once the score falls below the smallest double. Add logarithms, or rescale.");

        return null;
    }
}
