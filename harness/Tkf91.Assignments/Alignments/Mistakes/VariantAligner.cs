using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Computes, in doubles, the log score that a solution with a given mistake would return.</summary>
internal sealed class VariantAligner
{
    private const double Never = double.NegativeInfinity;

    private readonly Variant variant;
    private readonly int[] a;
    private readonly int[] b;

    private readonly VariantWeights weights;
    private readonly double[] topRow;
    private readonly double[] leftColumn;

    public VariantAligner(Variant variant, Pair pair)
    {
        this.variant = variant;
        a = [0, .. pair.A.Select(letter => Dna.Code(letter))];
        b = [0, .. pair.B.Select(letter => Dna.Code(letter))];
        weights = new(variant, pair.Parameters);
        topRow = weights.TopRow(b);
        leftColumn = weights.LeftColumn(a);
    }

    public double Score()
    {
        double[] row = [.. topRow];
        for (var i = 1; i < a.Length; i++)
            FillRow(i, row);

        return row[^1];
    }

    /// <summary>
    /// The score of a valid alignment, with its gaps in their own order or insertions first, whichever is better.
    /// </summary>
    public double Rescore(string rowA, string rowB) =>
        Math.Max(Walk((rowA, rowB)), Walk(AlignmentRows.InsertionsFirst(rowA, rowB)));

    /// <summary>Turns the best scores of the row before into those of row i.</summary>
    private void FillRow(int i, double[] row)
    {
        var band = variant.Band;
        var corner = row[0];
        var left = variant.HasOneMatrix || variant.HasZeroInLeftColumn ? leftColumn[i] : Never;
        row[0] = leftColumn[i];
        for (var j = 1; j < row.Length; j++)
        {
            var cell = VariantWeights.Cell(a[i], b[j]);
            var isSkipped = band is not null && band.Distance(i, j, a.Length - 1, b.Length - 1) > band.Width;
            var m1OrM2 = isSkipped ? Never : Combine(corner + weights.Pair[cell], left + weights.Insertion[cell]);
            corner = row[j];
            row[j] = isSkipped ? Never : Combine(corner + weights.Deletion[cell], m1OrM2);
            left = variant.HasOneMatrix ? row[j] : m1OrM2;
        }
    }

    private double Walk((string A, string B) rows)
    {
        var score = topRow[0];
        var previous = (I: 0, J: 0);
        foreach (var (i, j) in AlignmentPath.Cells(rows.A, rows.B))
        {
            var cell = VariantWeights.Cell(a[i], b[j]);
            score = (i, j) switch
            {
                (0, _) => topRow[j],
                (_, 0) => leftColumn[i],
                _ when i == previous.I => score + weights.Insertion[cell],
                _ when j == previous.J => score + weights.Deletion[cell],
                _ => score + weights.Pair[cell],
            };
            previous = (i, j);
        }

        return score;
    }

    private double Combine(double x, double y)
    {
        var larger = x > y ? x : y;
        return variant.SumsOverPaths && larger > Never ? larger + Math.Log(1 + Math.Exp(-Math.Abs(x - y))) : larger;
    }
}
