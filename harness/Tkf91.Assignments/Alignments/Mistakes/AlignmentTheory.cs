using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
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
    private readonly Formula formula;
    private readonly RowMistakes rows;

    private readonly Investigation investigation;
    private readonly Dictionary<JudgedCase, Observation> observed = new(ReferenceEqualityComparer.Instance);

    public AlignmentTheory(Evidence evidence, Judging judging)
    {
        this.evidence = evidence;
        this.judging = judging;

        var shortCases = evidence.Cases.Where(IsShortAndAnswered).Select(AlignedCase.Of).ToList();
        formula = Formula.Right(judging.Boundary);
        var canFit = shortCases.Count >= Formula.FewestScores && shortCases.Exists(item => !item.Passed);
        rows = canFit ? RowMistakes.Fit(shortCases) : RowMistakes.None;
        investigation = new(evidence, rows, judging.Boundary);
        if (canFit)
            formula = Formula.Fit(shortCases, judging.Boundary) ?? investigation.FindFormula(shortCases) ?? formula;

        if (LostScores.Limit(Observe(evidence.Cases)) is { } limit)
        {
            formula = formula.With(formula.Form with { LostBelow = limit });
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
            yield return Measured;
            yield return AsSearch(WrongTraceback);
        }
    }

    private bool LosesScores => double.IsFinite(formula.Form.LostBelow);

    public override Verdict Remaining(JudgedCase item) => Observe(item).Verdict;

    public override Hint? HintAt(Verdict verdict, IReadOnlyList<JudgedCase> unexplained)
    {
        var answered = Observe(unexplained).FindAll(seen => seen.Answer is not null);
        var hasRightScores =
            answered.Count(seen => seen.Pair.Cells > 0) >= 3
            && answered.TrueForAll(seen => seen.HasScore(seen.Expected));
        var isAboutRows = verdict == AlignmentVerdicts.Invalid || verdict == Verdict.BadBuffer;
        return isAboutRows && hasRightScores
            ? new("The scores are right, so look at the traceback and at how it writes the rows.", Rules.Traceback)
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

    // The starter answers like this, and has no matrix to read.
    private static bool IsStub(List<Observation> all) =>
        all.TrueForAll(seen => seen.Case.Given is { RowA: null or "", RowB: null or "" })
        && all.DistinctBy(seen => seen.Case.Given!.LogScore).Count() == 1;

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
        )
        {
            Rules = [Rules.Traceback],
        };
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

        return new("wrong-traceback", Message, seen => IsWorse(seen) && seen.HasScore(seen.Expected))
        {
            Rules = [Rules.Traceback],
        };
    }

    /// <summary>Rows that go wrong together with the scores are put down to the same cause.</summary>
    private Cause? Measured(IReadOnlyList<JudgedCase> unexplained)
    {
        var shortCases = Observe(unexplained.Where(IsShortAndAnswered));
        if (formula.Errors.Count > 0 || formula.Form.Mistake is not null || shortCases.Count < Formula.FewestScores)
            return null;

        if (IsStub(shortCases))
            return null;
        if (shortCases.Find(seen => !seen.HasScore(seen.Expected)) is { } farOff)
            return investigation.Read(farOff.Pair.Parameters)?.AsCause(investigation.MatrixOf);

        var isSlightlyOff = shortCases.Exists(seen => seen.Verdict == AlignmentVerdicts.WrongScore);
        return isSlightlyOff ? investigation.ReadSlightErrors()?.AsCause(investigation.MatrixOf) : null;
    }

    private Cause AsCause(Mistake mistake) =>
        new(mistake.Code, mistake.Message, item => mistake.Shows(Observe(item)))
        {
            Rules = mistake.Rules,
            Remarks = mistake.Code == FindingCodes.WrongWeight ? investigation.MatrixOf : null,
        };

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
