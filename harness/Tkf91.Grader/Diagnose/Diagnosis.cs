using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Diagnose;

/// <summary>
/// Turns an entry's failed cases into one finding for each cause. The short cases show the entry's formula and how it
/// writes its rows. All cases are then judged again with those mistakes allowed for, and further causes are sought for
/// what still fails.
/// </summary>
internal sealed class Diagnosis
{
    // Up to here neither underflow nor a sensible band has any effect.
    private const int ShortLength = 40;

    private readonly Trials trials;
    private readonly Judging judging;
    private readonly IReadOnlyList<JudgedCase> cases;
    private readonly Formula formula;
    private readonly RowMistakes rows;

    public Diagnosis(Trials trials, IReadOnlyList<JudgedCase> cases, Judging judging)
    {
        (this.trials, this.cases, this.judging) = (trials, cases, judging);
        var shortCases = cases
            .Where(item =>
                item
                    is {
                        Outcome: Answer,
                        Case.Problem: { Cells: > 0, A.Length: <= ShortLength, B.Length: <= ShortLength }
                    }
            )
            .ToList();
        (formula, rows) = shortCases.TrueForAll(item => item.Passed)
            ? (Formula.Right, RowMistakes.None)
            : (Formula.Fit(shortCases, judging.Boundary), RowMistakes.Fit(shortCases));
        if (LostScores.Limit([.. cases.Select(Observe)]) is { } limit)
            formula = formula with { Form = formula.Form with { LostBelow = limit } };
    }

    public static Finding OfTimedFailure(Trials trials, JudgedCase failure) =>
        trials.Illustrate(
            failure.Verdict.Code(),
            "The entry passes the suite, but failed on a new input while it was timed.",
            failure,
            item => Symptoms.Place(item) == Symptoms.Place(failure)
        );

    /// <summary>
    /// The most basic first: what shows on short input before what needs a long one, and then no answer before a wrong
    /// one.
    /// </summary>
    public IReadOnlyList<Finding> Findings()
    {
        var all = cases.Where(item => item.Verdict != Verdict.NotRun).Select(Observe).ToList();
        var failures = all.Where(seen => !seen.Judged.Passed).OrderBy(seen => seen.Size).ToList();
        var state = KeptState.Find(all, trials, Observe);
        List<Cause> causes =
        [
            .. rows.Causes(),
            .. formula.Causes(),
            .. LostScoreCauses(all),
            .. state is null
                ? FurtherCauses(all)
                : Symptoms.Of([.. all.Where(seen => !seen.Verdict.IsQuick())], all.Count),
        ];

        var findings =
            from cause in causes
            let first = failures.Find(seen => cause.Shows(seen))
            where first is not null
            orderby first.Problem.Cells == 0 || first.Problem.Letters > 2 * ShortLength, first.Answer is not null
            select trials.Illustrate(cause.Code, cause.Message, first.Judged, item => cause.Shows(Observe(item)));
        return [.. new[] { state }.OfType<Finding>(), .. findings, .. NotRun(isOnlyFault: failures.Count == 0)];
    }

    /// <summary>
    /// Null if the answers to the ties are wrong in another way too, which can favour an order by accident.
    /// </summary>
    public Finding? OfWrongTieOrder(IReadOnlyList<JudgedCase> tieCases, TieOrderResult ties)
    {
        if (
            formula.Slips.Count > 0
            || !tieCases.All(item => item.IsOptimal && Observe(item).Verdict != Verdict.WrongScore)
        )
        {
            return null;
        }

        var (sheet, (rival, best)) = (
            ties.Agreement[0],
            ties.Agreement.Index().Skip(1).MaxBy(order => order.Item.Cases)
        );
        var shown = tieCases
            .Where(item =>
                TieOrderJudge.AlignmentsByOrder(item.Case.Problem) is var byOrder
                && byOrder[rival] != byOrder[0]
                && TieOrderJudge.RowsOf(item) == byOrder[rival]
            )
            .MinBy(item => item.Case.Problem.Letters);
        return new(
            "tie-order",
            trials.Entry,
            $"Ties are not broken in the sheet's order: {sheet.Order}. Among equal maxima the traceback must take M0, then M1, then M2."
        )
        {
            Detail =
                $"Of {ties.Cases} tie cases, the order {best.Order} explains {best.Cases} answers and the sheet's explains {sheet.Cases}.",
            Example = shown is null ? null : Example.Of(shown, trials.Entry, shown.Case),
        };
    }

    // The score proves the fill right only if it is clearly not the score of the rows that came with it.
    private static Cause? WrongTraceback(IReadOnlyList<Observation> all) =>
        all.All(seen => seen.Answer is null || seen.ScoreIsLost || seen.HasScore(seen.Expected))
        && all.Any(seen =>
            seen.Verdict == Verdict.Suboptimal
            && !seen.HasScore(seen.Expected - seen.Loss!.Value, 10 * Observation.Close)
        )
            ? new(
                "wrong-traceback",
                "The score is right, but the rows are a worse alignment. So the fill works, and the traceback does not follow the path that gave the score.",
                seen => seen.Verdict == Verdict.Suboptimal && seen.HasScore(seen.Expected)
            )
            : null;

    private IEnumerable<Cause> LostScoreCauses(List<Observation> all) =>
        double.IsFinite(formula.Form.LostBelow) ? [LostScores.Cause(all)] : [];

    private Observation Observe(JudgedCase item) =>
        formula.Observe(item, item.Outcome is Answer answer ? rows.Undo(item.Case.Problem, answer) : null, judging);

    private IEnumerable<Cause> FurtherCauses(List<Observation> all)
    {
        Func<IReadOnlyList<Observation>, Cause?>[] searches =
        [
            left => double.IsFinite(formula.Form.LostBelow) ? null : NumericCauses.Underflow(left),
            NumericCauses.SinglePrecision,
            left => UnreachedCells.BorderUnderflow(left, formula.Variant),
            left => UnreachedCells.Band(left, formula.Variant),
            left =>
                trials.Entry == EntryNames.Scalar
                    ? null
                    : VectorRemainder.Find(left, problem => Observe(trials.Run(TestCase.Solve("", problem)))),
            WrongTraceback,
        ];

        var unexplained = all;
        foreach (var search in searches)
        {
            if (unexplained.Exists(seen => seen.Failed) && search(unexplained) is { } cause)
            {
                unexplained = unexplained.FindAll(seen => !seen.Failed || !cause.Shows(seen));
                yield return cause with
                {
                    Shows = seen => seen.Failed && cause.Shows(seen),
                };
            }
        }

        // Its example must be one of the cases that it counts, not one that a named cause explains.
        var explained = all.Except(unexplained).Select(seen => seen.Problem).ToHashSet();
        foreach (var symptom in Symptoms.Of(unexplained, all.Count))
        {
            yield return symptom with
            {
                Shows = seen => !explained.Contains(seen.Problem) && symptom.Shows(seen),
            };
        }
    }

    private IEnumerable<Finding> NotRun(bool isOnlyFault)
    {
        // With nothing else wrong, the entry ran out of time on the suite as a whole.
        if (cases.Where(item => item.Verdict == Verdict.NotRun).ToList() is [var first, ..] skipped)
        {
            yield return new(
                isOnlyFault ? "timeout" : "not-run",
                trials.Entry,
                $"{Spelling.Count(skipped.Count, "case")} did not run."
            )
            {
                Severity = isOnlyFault ? Severity.Error : Severity.Note,
                Detail = $"{first.Case.Name}: {first.Reason}",
            };
        }
    }
}
