using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>
/// The short cases show an entry's formula and how it writes its rows. All cases are then judged again with those
/// mistakes allowed for, and further causes are sought for what still fails.
/// </summary>
internal sealed class AlignmentTheory : Theory
{
    // Up to here neither underflow nor a sensible band has any effect.
    private const int ShortLength = 40;

    private readonly Evidence evidence;
    private readonly Judging judging;
    private readonly Formula formula = Formula.Right;
    private readonly RowMistakes rows = RowMistakes.None;
    private readonly Dictionary<JudgedCase, Observation> observed = new(ReferenceEqualityComparer.Instance);

    public AlignmentTheory(Evidence evidence, Judging judging)
    {
        this.evidence = evidence;
        this.judging = judging;

        var shortCases = evidence.Cases.Where(IsShortAndAnswered).Select(AlignedCase.Of).ToList();
        if (shortCases.Exists(item => !item.Passed))
        {
            formula = Formula.Fit(shortCases, judging.Boundary);
            rows = RowMistakes.Fit(shortCases);
        }

        if (LostScores.Limit(Observe(evidence.Cases)) is { } limit)
        {
            formula = formula with { Form = formula.Form with { LostBelow = limit } };
            observed.Clear();
        }
    }

    public override IEnumerable<Cause> Causes
    {
        get
        {
            List<Mistake> mistakes = [.. rows.Causes(), .. formula.Causes()];
            if (LosesScores)
                mistakes.Add(LostScores.Cause(Observe(evidence.Cases)));

            return mistakes.Select(AsCause);
        }
    }

    public override IEnumerable<Search> Searches
    {
        get
        {
            if (!LosesScores)
                yield return AsSearch(NumericCauses.Underflow);

            yield return AsSearch(NumericCauses.SinglePrecision);
            yield return AsSearch(left => BorderUnderflow.Find(left, formula.Variant));
            yield return AsSearch(left => BandedFill.Find(left, formula.Variant));
            yield return new VectorRemainder(evidence, this).Find;
            yield return AsSearch(WrongTraceback);
        }
    }

    private bool LosesScores => double.IsFinite(formula.Form.LostBelow);

    public override Verdict Remaining(JudgedCase item) => Observe(item).Verdict;

    public override string? Hint(Verdict verdict, IReadOnlyList<JudgedCase> unexplained)
    {
        var hasRightScores = Observe(unexplained)
            .TrueForAll(seen => seen.Answer is null || seen.HasScore(seen.Expected));
        return verdict == AlignmentVerdicts.Invalid && hasRightScores
            ? "The scores are right, so look at the traceback and at how it writes the rows."
            : null;
    }

    public override OverallCause? ExplainOverall(IReadOnlyList<JudgedCase> cases)
    {
        var ties = Observe(cases);
        var isOtherwiseRight = ties.TrueForAll(seen =>
            seen.Case.IsOptimal && seen.Verdict != AlignmentVerdicts.WrongScore
        );
        return formula.Errors.Count == 0 && isOtherwiseRight ? WrongTieOrder(ties.ConvertAll(seen => seen.Case)) : null;
    }

    private static bool IsShortAndAnswered(JudgedCase item) =>
        item is { Outcome: Answer, Problem: { Cells: > 0, LongestText: <= ShortLength } };

    private static OverallCause WrongTieOrder(List<AlignedCase> ties)
    {
        const int Sheet = 0;
        var agreement = TieOrderJudge.Agreement(ties);
        var (rival, explained) = agreement.Index().Skip(1).MaxBy(order => order.Item);
        var shown = ties.Where(item => TieOrderJudge.Follows(item, rival) && !TieOrderJudge.Follows(item, Sheet))
            .MinBy(item => item.Pair.Letters);
        return new(
            $"Ties are not broken in the sheet's order: {TieOrder.All[Sheet]}. "
                + "Among equal maxima the traceback must take M0, then M1, then M2.",
            $"Of {ties.Count} tie cases, the order {TieOrder.All[rival]} explains {explained} answers "
                + $"and the sheet's explains {agreement[Sheet]}.",
            shown?.Judged
        );
    }

    // The score proves the fill right only if it is clearly not the score of the rows that came with it.
    private static Mistake? WrongTraceback(IReadOnlyList<Observation> all)
    {
        const string Message =
            "The score is right, but the rows are a worse alignment. "
            + "So the fill works, and the traceback does not follow the path that gave the score.";
        static bool IsWorse(Observation seen) => seen.Verdict == AlignmentVerdicts.Suboptimal;
        static bool HasScoreOfRows(Observation seen) =>
            seen.HasScore(seen.Expected - seen.Loss!.Value, 10 * Observation.Close);

        var hasRightScores = all.All(seen => seen.Answer is null || seen.ScoreIsLost || seen.HasScore(seen.Expected));
        if (!hasRightScores || all.Where(IsWorse).All(HasScoreOfRows))
            return null;

        return new("wrong-traceback", Message, seen => IsWorse(seen) && seen.HasScore(seen.Expected));
    }

    private Cause AsCause(Mistake mistake) => new(mistake.Code, mistake.Message, item => mistake.Shows(Observe(item)));

    private Search AsSearch(Func<IReadOnlyList<Observation>, Mistake?> find) =>
        unexplained => find(Observe(unexplained)) is { } mistake ? AsCause(mistake) : null;

    private List<Observation> Observe(IEnumerable<JudgedCase> cases) => [.. cases.Select(Observe)];

    private Observation Observe(JudgedCase judged)
    {
        if (observed.TryGetValue(judged, out var known))
            return known;

        var item = AlignedCase.Of(judged);
        var mended = item.Given is null ? null : rows.Undo(item.Pair, item.Given);
        observed[judged] = formula.Observe(item, mended, judging);
        return observed[judged];
    }
}
