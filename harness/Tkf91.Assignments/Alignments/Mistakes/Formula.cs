using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>The function that an entry's scores follow.</summary>
internal sealed class Formula(ScoreForm form, Variant style, IReadOnlyList<FormulaError> errors)
{
    // Fewer numbers than this could agree with a formula by chance.
    public const int FewestScores = 10;

    private readonly Lazy<Variant> variant = new(() => errors.Aggregate(style, (made, error) => error.Make(made)));

    public ScoreForm Form => form;

    public IReadOnlyList<FormulaError> Errors => errors;

    public Variant Variant => variant.Value;

    private int MistakeCount => Errors.Count + (Form == ScoreForm.Right ? 0 : 1);

    private string Codes => string.Join(' ', Errors.Select(error => error.Code));

    public static Formula Right(Boundary boundary) => new(ScoreForm.Right, Variant.Styles(boundary)[0], []);

    /// <summary>
    /// The formula with the fewest known mistakes, two at most, that gives the score of every short case, passed or
    /// failed. Null if there is none, or if different mistakes fit equally well.
    /// </summary>
    public static Formula? Fit(IReadOnlyList<AlignedCase> shortCases, Boundary boundary)
    {
        foreach (var mistakes in (int[])[0, 1, 2])
        {
            var candidates = Candidates(boundary).Where(formula => formula.MistakeCount == mistakes);
            var fitting = candidates
                .Where(formula => Gives(formula.Form, formula.Errors.Count == 0 ? null : formula.Variant, shortCases))
                .ToList();
            var stories = fitting.DistinctBy(formula => (formula.Form, formula.Codes));
            if (fitting.Count > 0)
                return stories.Count() == 1 ? fitting[0] : null;
        }

        return null;
    }

    public Formula With(ScoreForm other) => new(other, style, errors);

    public IEnumerable<Mistake> Causes()
    {
        static bool Follows(Observation seen) => !seen.ScoreIsLost && seen.HasScore(seen.Expected);
        if (Form.Mistake is { } mistake)
            yield return new("score-not-log", mistake, Follows) { Rules = [Rules.Result] };

        foreach (var error in Errors)
        {
            var without = new Formula(form, style, [.. errors.Where(other => other != error)]).Variant;
            bool Shows(Observation seen) => Follows(seen) && !seen.HasScore(seen.ScoreUnder(without));
            yield return new(error.Code, error.Message, Shows) { Rules = error.Rules };
        }
    }

    /// <summary>Judges an answer, whose rows have been mended, by this formula instead of the sheet's.</summary>
    public Observation Observe(AlignedCase item, ScoredRows? mended, Judging judging)
    {
        var aligner = Errors.Count == 0 ? null : new VariantAligner(Variant, item.Pair);
        var expected = aligner?.Score() ?? item.Best.LogScore;
        if (mended is null)
            return new(item, item.Verdict, expected);

        // Where a wrong factor is no positive number, any answer follows from the mistake.
        if (aligner is not null && !double.IsFinite(expected))
            return new(item, Verdict.Passed, expected, mended);

        // The rows are judged as if a lost score were right. Afterwards their own score stands for it.
        var isLost = Form.Loses(mended, expected);
        var answer = isLost ? mended with { LogScore = expected, ScoreSlack = 0 } : Form.Undo(mended);
        var (verdict, loss) = aligner is null
            ? JudgeBySheet(item, answer, judging)
            : JudgeByVariant(item.Pair, answer, aligner, expected, judging);
        var shown = isLost ? answer with { LogScore = expected - (loss ?? 0) } : answer;
        return new(item, item.Passed ? Verdict.Passed : verdict, expected, shown, loss, isLost);
    }

    private static IEnumerable<Formula> Candidates(Boundary boundary)
    {
        var known = FormulaErrors.All;
        var singles = known.Select(error => new[] { error });
        var pairs =
            from later in known.Index()
            from earlier in known.Take(later.Index)
            where earlier.Part != later.Item.Part
            select new[] { earlier, later.Item };
        return from made in singles.Concat(pairs).Prepend([])
            from ownForm in ScoreForm.All
            from ownStyle in Variant.Styles(boundary).Take(made.Length == 0 ? 1 : int.MaxValue)
            select new Formula(ownForm, ownStyle, made);
    }

    private static (Verdict Verdict, double? Loss) JudgeBySheet(AlignedCase item, ScoredRows answer, Judging judging)
    {
        if (answer == item.Given)
            return (item.Verdict, RowRemarks.Of(item.Judged.Remarks).Loss);

        var again = AnswerJudge.Judge(item.Pair, item.Best, answer, judging);
        return (again.Verdict, RowRemarks.Of(again.Remarks).Loss);
    }

    private (Verdict Verdict, double? Loss) JudgeByVariant(
        Pair pair,
        ScoredRows answer,
        VariantAligner aligner,
        double expected,
        Judging judging
    )
    {
        if (!RowMistakes.AreValid(pair, answer))
            return (AlignmentVerdicts.Invalid, null);

        // A sum belongs to no one alignment, so under it any valid rows will do.
        var loss = Variant.SumsOverPaths ? 0 : expected - aligner.Rescore(answer.RowA!, answer.RowB!);
        if (loss > Math.Max(judging.OptimalTolerance, 1e-9) * Math.Abs(expected))
            return (AlignmentVerdicts.Suboptimal, loss);

        var isRight = AnswerJudge.IsScoreRight(answer, expected, judging);
        return (isRight ? Verdict.Passed : AlignmentVerdicts.WrongScore, loss);
    }

    /// <summary>Whether it gives every score that it says anything about, and those are enough to go by.</summary>
    /// <param name="variant">Null for the right one.</param>
    public static bool Gives(ScoreForm form, Variant? variant, IReadOnlyList<AlignedCase> cases)
    {
        var telling = 0;
        foreach (var (index, item) in cases.Index())
        {
            var answer = item.Given!;
            var expected = variant is null ? item.Best.LogScore : new VariantAligner(variant, item.Pair).Score();
            if (!double.IsFinite(expected))
            {
                if (item.Passed || (telling == 0 && index > 2 * FewestScores))
                    return false;
            }
            else if (!form.Loses(answer, expected))
            {
                if (!Observation.IsNear(form.Undo(answer), expected))
                    return false;

                telling++;
            }
        }

        return telling >= FewestScores;
    }
}
