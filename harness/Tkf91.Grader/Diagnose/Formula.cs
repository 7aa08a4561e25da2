using Tkf91.Grader.Courses;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Diagnose;

/// <summary>A known mistake in the recurrence.</summary>
/// <param name="Part">Two mistakes in the same part exclude each other.</param>
internal sealed record Slip(string Code, string Part, string Message, Func<Variant, Variant> Make);

/// <summary>The function that an entry's scores follow.</summary>
internal sealed record Formula(ScoreForm Form, Variant Style, IReadOnlyList<Slip> Slips)
{
    // Fewer numbers than this could agree with a formula by chance.
    private const int FewestScores = 10;

    public static Formula Right { get; } = new(ScoreForm.Right, Variant.Sheet, []);

    public Variant Variant => Slips.Aggregate(Style, (variant, slip) => slip.Make(variant));

    /// <summary>
    /// The formula with the fewest mistakes, two at most, that gives the score of every short case, passed or failed.
    /// The right one if there is none, or if different mistakes fit equally well.
    /// </summary>
    public static Formula Fit(IReadOnlyList<JudgedCase> shortCases, Boundary boundary)
    {
        if (shortCases.Count < FewestScores || Right.Gives(shortCases))
            return Right;

        var known = KnownSlips.All(boundary).ToList();
        IEnumerable<Slip[]> sets =
        [
            [],
            .. known.Select(slip => new[] { slip }),
            .. known.SelectMany(
                (slip, index) =>
                    known.Take(index).Where(other => other.Part != slip.Part).Select(other => new[] { other, slip })
            ),
        ];
        var candidates =
            from slips in sets
            from form in ScoreForm.All
            from style in slips.Length == 0 ? [Variant.Sheet] : Variant.Styles
            group new Formula(form, style, slips) by slips.Length + (form == ScoreForm.Right ? 0 : 1) into sameSize
            where sameSize.Key is 1 or 2
            orderby sameSize.Key
            select sameSize;

        var fitting = candidates
            .Select(sameSize => sameSize.Where(formula => formula.Gives(shortCases)).ToList())
            .FirstOrDefault(list => list.Count > 0)
            ?? [];
        return
            fitting
                .DistinctBy(formula => (formula.Form, string.Join(' ', formula.Slips.Select(slip => slip.Code))))
                .Count() == 1
            ? fitting[0]
            : Right;
    }

    public IEnumerable<Cause> Causes()
    {
        bool Follows(Observation seen) => !seen.ScoreIsLost && seen.HasScore(seen.Expected);
        if (Form.Mistake is { } mistake)
            yield return new("score-not-log", mistake, Follows);
        foreach (var slip in Slips)
        {
            var without = (this with { Slips = [.. Slips.Where(other => other != slip)] }).Variant;
            yield return new(slip.Code, slip.Message, seen =>
                Follows(seen) && !seen.HasScore(new VariantAligner(without, seen.Problem).Score())
            );
        }
    }

    /// <summary>Judges an answer, whose rows have been mended, by this formula instead of the sheet's.</summary>
    public Observation Observe(JudgedCase item, Answer? mended, Judging judging)
    {
        var aligner = Slips.Count == 0 ? null : new VariantAligner(Variant, item.Case.Problem);
        var expected = aligner?.Score() ?? item.Case.Golden.LogScore;
        if (mended is null)
            return new(item, item.Verdict, expected);

        // The rows are judged as if a lost score were right. Afterwards their own score stands for it.
        var isLost = Form.Loses(mended, expected);
        var answer = isLost ? mended with { LogScore = expected, ScoreSlack = 0 } : Form.Undo(mended);
        Observation Seen(Verdict verdict, double? loss) =>
            new(
                item,
                verdict,
                expected,
                isLost ? answer with { LogScore = expected - (loss ?? 0) } : answer,
                loss,
                isLost
            );

        if (aligner is null)
        {
            var again = answer == item.Outcome ? item : AnswerJudge.Judge(item.Case, answer, judging);
            return Seen(item.Passed ? Verdict.Passed : again.Verdict, again.Loss);
        }

        // A sum belongs to no one alignment, so under it any valid rows will do.
        double? loss =
            !RowMistakes.AreValid(item.Case.Problem, answer) ? null
            : Variant.SumsOverPaths ? 0
            : expected - aligner.Rescore(answer.RowA!, answer.RowB!);
        var verdict =
            item.Passed ? Verdict.Passed
            : loss is null ? Verdict.InvalidAlignment
            : loss > Math.Max(judging.OptimalTolerance, 1e-9) * Math.Abs(expected) ? Verdict.Suboptimal
            : AnswerJudge.IsScoreRight(answer, expected, judging) ? Verdict.Passed
            : Verdict.WrongScore;
        return Seen(verdict, loss);
    }

    private bool Gives(IReadOnlyList<JudgedCase> cases)
    {
        var (variant, telling) = (Variant, 0);
        foreach (var item in cases)
        {
            var (answer, expected) = (
                (Answer)item.Outcome,
                Slips.Count == 0 ? item.Case.Golden.LogScore : new VariantAligner(variant, item.Case.Problem).Score()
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
