using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>The recursion of <see cref="ColumnWeights"/>, a cell at a time and with an exponent for each value.</summary>
internal sealed class OneStateRule<T>(Family family, ColumnWeights weights) : ICellRule<T>
    where T : unmanaged, IWeight<T>
{
    private readonly T[] byColumn = Array.ConvertAll(weights.ByColumn, T.From);

    public int Width => 1;

    public double TermsPerCell => Math.Pow(2, family.Sequences.Count(sequence => sequence.Length > 0));

    public void Fill(long cell, ReadOnlySpan<Step> steps, PlanePair<T> planes)
    {
        var sum = cell == 0 ? T.From(weights.Empty) : T.Zero;
        foreach (var step in steps)
            sum += byColumn[step.Column] * planes[step.Cell][0];
        planes[cell][0] = sum.Tidied();
    }

    public T Total(ReadOnlySpan<T> lastCell) => lastCell[0];
}
