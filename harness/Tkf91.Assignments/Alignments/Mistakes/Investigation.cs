using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>
/// Finds out what an entry with wrong scores computes, by asking it. It claims only what also explains answers that
/// played no part in finding it.
/// </summary>
internal sealed class Investigation
{
    private const int FewestProbes = 40;

    // For each letter. Rounded factors leave the rows optimal too, but are nowhere near so far off.
    private const double LargeError = 0.05;
    private const int FirstEditsTried = 3;

    private readonly Boundary boundary;
    private readonly TaskSheet task;
    private readonly RowMistakes rows;
    private readonly Probes probes;
    private readonly Dictionary<ModelParameters, MeasuredWeights?> measured = [];

    public Investigation(Evidence evidence, RowMistakes rows, Boundary boundary)
    {
        this.rows = rows;
        this.boundary = boundary;
        task = TaskSheet.For(boundary);
        probes = new(evidence, ToProbe, boundary);
    }

    /// <summary>The sheet with one or two small changes that gives all the entry's scores. Null if none does.</summary>
    /// <param name="shortCases">The suite's own, which have many other parameters.</param>
    public Formula? FindFormula(IReadOnlyList<AlignedCase> shortCases)
    {
        var asked = probes.Settings.SelectMany(probes.Fresh).Select(probe => AlignedCase.Of(probe.Judged));

        // A wrong guess then fails on its first, cheap case.
        List<AlignedCase> cases =
        [
            .. asked.Concat(shortCases).OrderBy(item => item.Passed).ThenBy(item => item.Pair.Cells),
        ];
        var nearest = NearestForm(cases);
        return WithOneMore(ScoreForm.Right, [], cases)
            ?? FirstOfTwo()
                .Select(first => WithOneMore(ScoreForm.Right, [first], cases))
                .FirstOrDefault(found => found is not null)
            ?? (nearest == ScoreForm.Right ? null : WithOneMore(nearest, [], cases));
    }

    /// <summary>What can be said where no formula gives the scores. Null if nothing can.</summary>
    /// <param name="failed">The parameters of a short case whose score is wrong.</param>
    public Reading? Read(ModelParameters failed)
    {
        var settings = probes.SettingsThatShow(failed);
        List<Probe> scattered = [.. settings.SelectMany(probes.Scattered)];
        if (RoundedResults.Read(scattered) is { } ofRounding)
            return ofRounding;
        if (ParameterUse.Read(probes) is { } ofParameter)
            return ofParameter;
        if (HasOnlyItsScoreWrong(scattered))
            return WeightsAt(settings)?.ReadIfInOnePlace() ?? OfFinalScore(scattered);

        return LetterUse.FindIgnored(probes)
            ?? MissingTransitions.Find(task.Right, scattered)
            ?? WeightsAt(settings)?.Read()
            ?? new CellReading(new BestOfThree(task.Right, probes, RowsOf)).Read(settings.Select(probes.SomeMatrices));
    }

    /// <summary>For scores that fail, but are too close to the right ones for any other reading.</summary>
    public Reading? ReadSlightErrors() => WeightsAt(probes.Settings)?.Read();

    public Values MatrixOf(JudgedCase item) =>
        ShownMatrix.RemarksOn(AlignedCase.PairOf(item.Case), probes, pair => pair.Model.Align(pair.A, pair.B).LogScore);

    private static Probe? ToProbe(JudgedCase judged)
    {
        var item = AlignedCase.Of(judged);
        return item.Given is { } given
            ? new(judged, item.Pair, given.LogScore, item.Best.LogScore, given.ScoreSlack)
            : null;
    }

    /// <summary>The form in which the scores are closest to the right ones.</summary>
    private static ScoreForm NearestForm(List<AlignedCase> cases)
    {
        static double Miss(ScoreForm one, AlignedCase item) =>
            double.MinNumber(1, Math.Abs(one.Undo(item.Given!).LogScore / item.Best.LogScore - 1));

        return ScoreForm.All.MinBy(one => cases.Sum(item => Miss(one, item)))!;
    }

    private ScoredRows? RowsOf(Probe probe)
    {
        var own = rows.Undo(probe.Pair, AlignedCase.Of(probe.Judged).Given!);
        return RowMistakes.AreValid(probe.Pair, own) ? own : null;
    }

    private Formula? WithOneMore(ScoreForm form, FormulaError[] known, List<AlignedCase> cases)
    {
        // The styles with one sheet share its factors, which are most of the work.
        foreach (var styles in Variant.Styles(boundary).GroupBy(style => style.Sheet))
        {
            var sofar = styles.Select(style => new Formula(form, style, known).Variant).ToList();
            bool Gives(Sheet sheet) =>
                sofar.Exists(variant => Formula.Gives(form, variant with { Sheet = sheet }, cases));
            if (task.Search.Find(sofar[0].Sheet, Gives) is not { } edit)
                continue;

            var formulas = styles.Select(style => new Formula(form, style, [.. known, FormulaError.Of(edit)]));
            return formulas.First(formula => Formula.Gives(form, formula.Variant, cases));
        }

        return null;
    }

    /// <summary>The well-known mistakes that account for the most wrong factors, and spoil no right one.</summary>
    private IEnumerable<FormulaError> FirstOfTwo()
    {
        if (Measure(probes.Settings[0]) is not { } weights)
            return [];

        var wrong = weights.Against(task.Right);
        var helpful =
            from edit in task.Search.All
            where edit.Code != FindingCodes.WrongWeight
            let left = weights.Against(edit.ApplyTo(task.Right))
            where left.Count < wrong.Count && left.TrueForAll(wrong.Contains)
            orderby left.Count
            select FormulaError.Of(edit);
        return helpful.Take(FirstEditsTried);
    }

    private MeasuredWeights? Measure(ModelParameters model)
    {
        if (!measured.ContainsKey(model))
            measured[model] = ByOwnRows(model) ?? ByBestPaths(model);
        return measured[model];
    }

    private MeasuredWeights? ByOwnRows(ModelParameters model)
    {
        Tangent AlongOwnRows(Probe probe, ColumnWeights weights) =>
            ColumnPaths.TangentOf(ColumnPaths.Of(RowsOf(probe)!), weights);

        List<Probe> all = [.. probes.Scattered(model), .. probes.Fresh(model), .. probes.Borders(model)];
        return all.TrueForAll(probe => RowsOf(probe) is not null)
            ? WeightFit.Measure(task.Right, probes, model, AlongOwnRows)
            : null;
    }

    // Where the rows cannot be trusted, the paths that are best under the factors so far stand in for them.
    private MeasuredWeights? ByBestPaths(ModelParameters model) =>
        WeightFit.Measure(task.Right, probes, model, (probe, weights) =>
            ColumnPaths.TangentOf(ColumnPaths.Best(probe.Pair, weights), weights)
        );

    private WeightReading? WeightsAt(IReadOnlyList<ModelParameters> settings) =>
        WeightReading.Of([.. task.Styles, .. task.Styles.Select(style => style.WithOwnStart())], settings, Measure);

    // Rows that are always optimal come from a right fill, so the score goes wrong after it.
    private bool HasOnlyItsScoreWrong(List<Probe> asked)
    {
        bool HasOptimalRows(Probe probe) =>
            RowsOf(probe) is { } own && Math.Abs(probe.Pair.Model.Rescore(own.RowA!, own.RowB!) - probe.Right) < 1e-9;

        var isFarOff = asked.Exists(probe => !(Math.Abs(probe.Value - probe.Right) < LargeError * probe.Pair.Letters));
        return asked.Count >= FewestProbes && isFarOff && asked.TrueForAll(HasOptimalRows);
    }

    private Reading OfFinalScore(List<Probe> asked)
    {
        if (MissingTransitions.Find(task.Right, asked) is { Rules: [Rules.Result] } fromOneMatrix)
            return fromOneMatrix;

        const string Message =
            "The score disagrees with the entry's own rows, which are always a best alignment. So the choices in the fill "
            + "and the traceback are right. Look at the cell that the score is taken from, and at what all alignments "
            + "share: the start, and any factor that is taken out of the matrix and added afterwards.";
        return new(FindingCodes.FirstWrongCell, Message, [Rules.Result, Rules.Start]);
    }
}
