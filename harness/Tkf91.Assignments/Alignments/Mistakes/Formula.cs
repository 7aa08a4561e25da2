using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>The function that an entry's scores follow.</summary>
internal sealed record Formula(ScoreForm Form, Variant Style, IReadOnlyList<FormulaError> Errors)
{
    // Fewer numbers than this could agree with a formula by chance.
    private const int FewestScores = 10;

    public static Formula Right { get; } = new(ScoreForm.Right, Variant.Sheet, []);

    public Variant Variant => Errors.Aggregate(Style, (variant, error) => error.Make(variant));

    private int MistakeCount => Errors.Count + (Form == ScoreForm.Right ? 0 : 1);

    private string Codes => string.Join(' ', Errors.Select(error => error.Code));

    /// <summary>
    /// The formula with the fewest mistakes, two at most, that gives the score of every short case, passed or failed.
    /// The right one if there is none, or if different mistakes fit equally well.
    /// </summary>
    public static Formula Fit(IReadOnlyList<AlignedCase> shortCases, Boundary boundary)
    {
        if (shortCases.Count < FewestScores || Right.Gives(shortCases))
            return Right;

        foreach (var mistakes in (int[])[1, 2])
        {
            var candidates = Candidates(boundary).Where(formula => formula.MistakeCount == mistakes);
            var fitting = candidates.Where(formula => formula.Gives(shortCases)).ToList();
            var stories = fitting.DistinctBy(formula => (formula.Form, formula.Codes));
            if (fitting.Count > 0)
                return stories.Count() == 1 ? fitting[0] : Right;
        }

        return Right;
    }

    public IEnumerable<Mistake> Causes()
    {
        static bool Follows(Observation seen) => !seen.ScoreIsLost && seen.HasScore(seen.Expected);
        if (Form.Mistake is { } mistake)
            yield return new("score-not-log", mistake, Follows);

        foreach (var error in Errors)
        {
            var without = (this with { Errors = [.. Errors.Where(other => other != error)] }).Variant;
            bool Shows(Observation seen) => Follows(seen) && !seen.HasScore(seen.ScoreUnder(without));
            yield return new(error.Code, error.Message, Shows);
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

    private static IEnumerable<Formula> Candidates(Boundary boundary)
    {
        var known = FormulaErrors.All(boundary).ToList();
        var singles = known.Select(error => new[] { error });
        var pairs =
            from later in known.Index()
            from earlier in known.Take(later.Index)
            where earlier.Part != later.Item.Part
            select new[] { earlier, later.Item };
        return from errors in singles.Concat(pairs).Prepend([])
            from form in ScoreForm.All
            from style in errors.Length == 0 ? [Variant.Sheet] : Variant.Styles
            select new Formula(form, style, errors);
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
        var variant = Variant;
        var telling = 0;
        foreach (var item in cases)
        {
            var answer = item.Given!;
            var expected = Errors.Count == 0 ? item.Best.LogScore : new VariantAligner(variant, item.Pair).Score();
            if (Form.Loses(answer, expected))
                continue;
            if (!Observation.IsNear(Form.Undo(answer), expected))
                return false;
            telling++;
        }

        return telling >= FewestScores;
    }
}
