using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Measuring;

/// <summary>
/// The logarithms of an entry's own factors at one choice of the parameters, as far as its answers show them.
/// </summary>
/// <param name="Tolerance">How far one of them may be off by rounding alone.</param>
internal sealed record MeasuredWeights(
    ModelParameters Model,
    IReadOnlyDictionary<Column, double> Weights,
    double Tolerance
)
{
    /// <summary>The steps whose factor is not the sheet's.</summary>
    public List<Column> Against(Sheet sheet)
    {
        var right = sheet.WeightsAt(Model);
        return [.. Weights.Keys.Where(column => !(Math.Abs(Weights[column] - right[column]) <= Tolerance))];
    }

    /// <summary>Whether the factors of one kind of step are off by different amounts for different letters.</summary>
    public bool ErrsByLetter(Sheet sheet, ColumnKind kind)
    {
        var right = sheet.WeightsAt(Model);
        var errors = Weights.Where(one => one.Key.Kind == kind).Select(one => one.Value - right[one.Key]).ToList();
        return errors.Count > 1 && errors.Max() - errors.Min() > 2 * Tolerance;
    }

    /// <param name="read">For each letter, the one that it is taken for.</param>
    public bool AreThoseOf(Sheet sheet, int[] read)
    {
        var right = sheet.WeightsAt(Model);
        return Weights.All(one =>
            Math.Abs(one.Value - right[one.Key.Kind, read[one.Key.A], read[one.Key.B]]) <= Tolerance
        );
    }
}
