using System.Runtime.CompilerServices;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Reference;
using Tkf91.Reference.Model;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Computes, in doubles, the log score that a solution with a given mistake would return.</summary>
internal sealed class VariantAligner
{
    private const double Never = double.NegativeInfinity;

    private readonly Variant variant;
    private readonly int[] a;
    private readonly int[] b;

    private readonly ColumnWeights weights;
    private readonly double[] topRow;
    private readonly double[] leftColumn;

    public VariantAligner(Variant variant, Pair pair)
    {
        this.variant = variant;
        weights = variant.Sheet.WeightsAt(pair.Parameters);
        a = ColumnWeights.Codes(pair.A);
        b = ColumnWeights.Codes(pair.B);

        var hasExtraBirths = pair.Parameters.Boundary == Boundary.Practical;
        topRow = MultipliedOut(weights.TopRow(b), variant.TopRowProduct, births: k => k, pair);
        leftColumn = MultipliedOut(
            weights.LeftColumn(a),
            variant.LeftColumnProduct,
            k => hasExtraBirths ? k - 1 : 0,
            pair
        );
        if (variant.HasZeroInTopRow)
            topRow.AsSpan(variant.HasZeroInLeftColumn ? 0 : 1).Clear();
        if (variant.HasZeroInLeftColumn)
            leftColumn.AsSpan(1).Clear();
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

    /// <summary>A border whose cells pass, in whole or in part, through a probability.</summary>
    /// <param name="births">How many factors λβ a cell has.</param>
    private double[] MultipliedOut(double[] cells, BorderProduct product, Func<int, int> births, Pair pair)
    {
        if (product == BorderProduct.Nothing)
            return cells;

        var logBirth = Math.Log(new Evaluator(variant.Sheet, pair.Parameters).ValueOf(Symbols.Birth));
        for (var k = 1; k < cells.Length; k++)
        {
            var part = product == BorderProduct.Power ? births(k) * logBirth : cells[k];
            cells[k] += Math.Log(Math.Exp(part)) - part;
        }

        return cells;
    }

    /// <summary>Turns the best scores of the row before into those of row i.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int i, double[] row)
    {
        var (band, hasOneMatrix, sums) = (variant.Band, variant.HasOneMatrix, variant.SumsOverPaths);
        var deletion = FactorsOf(ColumnKind.Deletion, a[i]);
        var pair = FactorsOf(ColumnKind.Pair, a[i]);
        var insertion = FactorsOf(ColumnKind.Insertion, a[i]);

        var corner = row[0];
        var left = hasOneMatrix || variant.HasZeroInLeftColumn ? leftColumn[i] : Never;
        row[0] = leftColumn[i];
        for (var j = 1; j < row.Length; j++)
        {
            var isSkipped = band is not null && band.Distance(i, j, a.Length - 1, b.Length - 1) > band.Width;
            var m1OrM2 = isSkipped ? Never : Combine(corner + pair[b[j]], left + insertion[b[j]], sums);
            corner = row[j];
            row[j] = isSkipped ? Never : Combine(corner + deletion[b[j]], m1OrM2, sums);
            left = hasOneMatrix ? row[j] : m1OrM2;
        }
    }

    /// <summary>By the letter of B. Most guesses fail on one cell, so only the letters that occur are worked out.</summary>
    private double[] FactorsOf(ColumnKind kind, int x)
    {
        var factors = new double[Dna.Letters.Length];
        for (var y = 0; y < factors.Length; y++)
            factors[y] = b.AsSpan(1).Contains(y) ? weights[kind, x, y] : Never;
        return factors;
    }

    private double Walk((string A, string B) rows)
    {
        var score = topRow[0];
        var previous = (I: 0, J: 0);
        foreach (var (i, j) in AlignmentPath.Cells(rows.A, rows.B))
        {
            score = (i, j) switch
            {
                (0, _) => topRow[j],
                (_, 0) => leftColumn[i],
                _ when i == previous.I => score + weights[ColumnKind.Insertion, a[i], b[j]],
                _ when j == previous.J => score + weights[ColumnKind.Deletion, a[i], b[j]],
                _ => score + weights[ColumnKind.Pair, a[i], b[j]],
            };
            previous = (i, j);
        }

        return score;
    }

    // A NaN spreads here, so that a guess with such a factor says nothing.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Combine(double x, double y, bool sums) => sums ? ColumnWeights.LogSum(x, y) : Math.Max(x, y);
}
