using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>Inner cells that are the sum of what the three rules offer.</summary>
internal sealed class SumOfThree() : InnerCells(SumSheet.Right)
{
    protected override bool? Follows(IReadOnlyList<Step> steps, ProbedMatrix matrix, Probe cell)
    {
        if (
            steps[0].Offer(Sheet, matrix, cell.Pair) is not { } deletion
            || Alive(steps, matrix, cell.Pair) is not { } alive
        )
        {
            return null;
        }

        var total = ColumnWeights.LogSum(alive, deletion);
        return double.IsNaN(total) ? null : Math.Abs(cell.Value - total) <= 2 * cell.Allowance;
    }

    /// <summary>F, which no answer shows. It is worked out along the row, from the entry's own row above.</summary>
    private double? Alive(IReadOnlyList<Step> steps, ProbedMatrix matrix, Pair cell)
    {
        if (cell.B.Length == 0)
            return double.NegativeInfinity;

        var insertion = steps[2];
        var inserted =
            insertion.Down == 0
                ? insertion.Weight(Sheet, cell) + Alive(steps, matrix, cell with { B = cell.B[..^1] })
                : insertion.Offer(Sheet, matrix, cell);
        return steps[1].Offer(Sheet, matrix, cell) is { } paired && inserted is not null
            ? ColumnWeights.LogSum(paired, inserted.Value)
            : null;
    }
}
