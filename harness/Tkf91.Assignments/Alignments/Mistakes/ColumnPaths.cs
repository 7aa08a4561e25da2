using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Measuring;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Alignments as the steps whose factors make up their score.</summary>
internal static class ColumnPaths
{
    /// <summary>The steps of valid rows.</summary>
    public static List<Column> Of(ScoredRows rows)
    {
        var a = ColumnWeights.Codes(AlignmentRows.WithoutGaps(rows.RowA!));
        var b = ColumnWeights.Codes(AlignmentRows.WithoutGaps(rows.RowB!));
        return Along([(0, 0), .. AlignmentPath.Cells(rows.RowA!, rows.RowB!)], a, b);
    }

    /// <summary>The steps of an alignment that is best under these weights, by the sheet's recurrence.</summary>
    public static List<Column> Best(Pair pair, ColumnWeights weights)
    {
        var fill = new ThreeMatrixFill(pair, weights, Transitions.OfSheet);
        return Along(fill.BestPath(), ColumnWeights.Codes(pair.A), ColumnWeights.Codes(pair.B));
    }

    public static Tangent TangentOf(List<Column> path, ColumnWeights weights) =>
        new(path.Sum(column => weights[column]), path.Select(column => (column, 1.0)));

    private static List<Column> Along(List<(int I, int J)> cells, int[] a, int[] b)
    {
        var steps = cells.Zip(cells.Skip(1), (from, to) => Column.Of(KindOf(from, to), a[to.I], b[to.J])).ToList();
        var startsOnBorder = steps is [{ Kind: ColumnKind.FirstOnLeft or ColumnKind.FirstOnTop }, ..];
        return startsOnBorder ? steps : [new(ColumnKind.Origin), .. steps];
    }

    private static ColumnKind KindOf((int I, int J) from, (int I, int J) to) =>
        to switch
        {
            (1, 0) => ColumnKind.FirstOnLeft,
            (0, 1) => ColumnKind.FirstOnTop,
            (_, 0) => ColumnKind.NextOnLeft,
            (0, _) => ColumnKind.NextOnTop,
            _ when to.J == from.J => ColumnKind.Deletion,
            _ when to.I == from.I => ColumnKind.Insertion,
            _ => ColumnKind.Pair,
        };
}
