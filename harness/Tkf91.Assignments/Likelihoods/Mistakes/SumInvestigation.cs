using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>Finds out what an entry with wrong likelihoods computes, by asking it.</summary>
internal sealed class SumInvestigation(Evidence evidence)
{
    // Small enough for a slope, and large enough that rounding does not show in it.
    private const double Nudge = 1e-6;

    private readonly Probes probes = new(evidence, ToProbe, Boundary.Practical);

    /// <summary>The one small change to the formulas that gives all the entry's answers. Null if none does.</summary>
    /// <param name="shortCases">The suite's own, which have many other parameters.</param>
    public Guess? FindFormula(IEnumerable<JudgedCase> shortCases)
    {
        // A wrong guess then fails on its first, cheap case.
        var asked = probes.Settings.SelectMany(probes.Fresh).Concat(shortCases.Select(ToProbe).OfType<Probe>());
        List<Probe> all = [.. asked.OrderBy(probe => probe.IsRight).ThenBy(probe => probe.Pair.Cells)];

        // Where a wrong factor is no positive number, any answer may follow from it.
        bool Gives(Sheet sheet)
        {
            double Score(Probe probe) =>
                Recursion.Right.LogLikelihood(probe.Pair, sheet.WeightsAt(probe.Pair.Parameters));
            bool Fits(Probe probe) =>
                Score(probe) is var score && (double.IsNaN(score) ? !probe.IsRight : probe.Has(score));
            return all.Where(probe => double.IsFinite(probe.Value))
                    .Take(LikelihoodTheory.FewestCases)
                    .All(probe => probe.Has(Score(probe))) && all.TrueForAll(Fits);
        }

        if (all.Count(probe => double.IsFinite(probe.Value)) < LikelihoodTheory.FewestCases)
            return null;

        var found = SumSheet.Styles.Select(style =>
            SumSheet.Search.Find(style, Gives) is { } edit ? Guess.Of(edit, style) : null
        );
        return found.FirstOrDefault(guess => guess is not null);
    }

    /// <summary>What can be said where no formula gives the answers. Null if nothing can.</summary>
    /// <param name="failed">The parameters of a short case whose answer is wrong.</param>
    public Reading? Read(ModelParameters failed)
    {
        var settings = probes.SettingsThatShow(failed);
        MeasuredWeights? Measure(ModelParameters model) => WeightFit.Measure(SumSheet.Right, probes, model, TangentAt);

        return RoundedResults.Read([.. settings.SelectMany(probes.Scattered)])
            ?? ParameterUse.Read(probes)
            ?? LetterUse.FindIgnored(probes)
            ?? WeightReading.Of(SumSheet.Styles, settings, Measure)?.Read()
            ?? new CellReading(new SumOfThree()).Read(settings.Select(probes.SomeMatrices));
    }

    public Values MatrixOf(JudgedCase item) =>
        ShownMatrix.RemarksOn(Pair.Of(item.Problem.Input), probes, Recursion.Right.LogLikelihood);

    private static Probe? ToProbe(JudgedCase judged)
    {
        var seen = judged.Outcome is Answer ? Sighting.Of(judged, Guess.Right) : null;
        return seen is null ? null : new(judged, seen.Pair, seen.Actual, seen.Expected, seen.Slack);
    }

    // In a sum, a step's count is how often it is taken on average, which is the slope of the answer in its weight.
    private static Tangent TangentAt(Probe probe, ColumnWeights weights)
    {
        var pair = probe.Pair;
        var score = Recursion.Right.LogLikelihood(pair, weights);
        double Slope(Column column)
        {
            var nudged = new ColumnWeights(
                (kind, a, b) => weights[kind, a, b] + (Column.Of(kind, a, b) == column ? Nudge : 0)
            );
            return (Recursion.Right.LogLikelihood(pair, nudged) - score) / Nudge;
        }

        var (a, b) = (ColumnWeights.Codes(pair.A)[1..], ColumnWeights.Codes(pair.B)[1..]);
        var possible = Column.All.Where(column => column.CanOccurIn(a, b));
        return new(score, possible.Select(column => (column, Slope(column))));
    }
}
