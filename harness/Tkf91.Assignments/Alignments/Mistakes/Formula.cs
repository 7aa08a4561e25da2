using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>A known mistake in the recurrence.</summary>
/// <param name="Part">Two mistakes in the same part exclude each other.</param>
internal sealed record FormulaError(string Code, string Part, string Message, Func<Variant, Variant> Make);

/// <summary>The function that an entry's scores follow.</summary>
internal sealed record Formula(ScoreForm Form, Variant Style, IReadOnlyList<FormulaError> Errors)
{
    // Fewer numbers than this could agree with a formula by chance.
    private const int FewestScores = 10;

    public static Formula Right { get; } = new(ScoreForm.Right, Variant.Sheet, []);

    public Variant Variant => Errors.Aggregate(Style, (variant, error) => error.Make(variant));

    /// <summary>
    /// The formula with the fewest mistakes, two at most, that gives the score of every short case, passed or failed.
    /// The right one if there is none, or if different mistakes fit equally well.
    /// </summary>
    public static Formula Fit(IReadOnlyList<AlignedCase> shortCases, Boundary boundary)
    {
        if (shortCases.Count < FewestScores || Right.Gives(shortCases))
            return Right;

        var known = FormulaErrors.All(boundary).ToList();
        IEnumerable<FormulaError[]> sets =
        [
            [],
            .. known.Select(error => new[] { error }),
            .. known.SelectMany(
                (error, index) =>
                    known.Take(index).Where(other => other.Part != error.Part).Select(other => new[] { other, error })
            ),
        ];
        var candidates =
            from errors in sets
            from form in ScoreForm.All
            from style in errors.Length == 0 ? [Variant.Sheet] : Variant.Styles
            group new Formula(form, style, errors) by errors.Length + (form == ScoreForm.Right ? 0 : 1) into sameSize
            where sameSize.Key is 1 or 2
            orderby sameSize.Key
            select sameSize;

        var fitting = candidates
            .Select(sameSize => sameSize.Where(formula => formula.Gives(shortCases)).ToList())
            .FirstOrDefault(list => list.Count > 0)
            ?? [];
        return
            fitting
                .DistinctBy(formula => (formula.Form, string.Join(' ', formula.Errors.Select(error => error.Code))))
                .Count() == 1
            ? fitting[0]
            : Right;
    }

    public IEnumerable<Mistake> Causes()
    {
        bool Follows(Observation seen) => !seen.ScoreIsLost && seen.HasScore(seen.Expected);
        if (Form.Mistake is { } mistake)
            yield return new("score-not-log", mistake, Follows);
        foreach (var error in Errors)
        {
            var without = (this with { Errors = [.. Errors.Where(other => other != error)] }).Variant;
            yield return new(error.Code, error.Message, seen =>
                Follows(seen) && !seen.HasScore(new VariantAligner(without, seen.Pair).Score())
            );
        }
    }

    /// <summary>Judges an answer, whose rows have been mended, by this formula instead of the sheet's.</summary>
    public Observation Observe(AlignedCase item, ScoredRows? mended, Judging judging)
    {
        var aligner = Errors.Count == 0 ? null : new VariantAligner(Variant, item.Pair);
        var expected = aligner?.Score() ?? item.Best.LogScore;
        if (mended is null)
            return new(item, item.Verdict, expected);

        // The rows are judged as if a lost score were right. Afterwards their own score stands for it.
        var isLost = Form.Loses(mended, expected);
        var answer = isLost ? mended with { LogScore = expected, ScoreSlack = 0 } : Form.Undo(mended);
        var (verdict, loss) = aligner is null
            ? JudgeBySheet(item, answer, judging)
            : JudgeByVariant(item.Pair, answer, aligner, expected, judging);
        var shown = isLost ? answer with { LogScore = expected - (loss ?? 0) } : answer;
        return new(item, item.Passed ? Verdict.Passed : verdict, expected, shown, loss, isLost);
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

    private bool Gives(IReadOnlyList<AlignedCase> cases)
    {
        var (variant, telling) = (Variant, 0);
        foreach (var item in cases)
        {
            var (answer, expected) = (
                item.Given!,
                Errors.Count == 0 ? item.Best.LogScore : new VariantAligner(variant, item.Pair).Score()
            );
            if (Form.Loses(answer, expected))
                continue;
            if (!Observation.IsNear(Form.Undo(answer), expected))
                return false;
            telling++;
        }

        return telling >= FewestScores;
    }
}
