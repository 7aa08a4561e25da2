using Tkf91.Assignments.Alignments.Answers;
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

    // Each by the two letters of a cell, since a mistake may take a factor from the wrong one.
    private readonly double[] deletion = new double[16];
    private readonly double[] pair = new double[16];
    private readonly double[] insertion = new double[16];

    private readonly double[] topRow;
    private readonly double[] leftColumn;

    public VariantAligner(Variant variant, Pair input)
    {
        this.variant = variant;
        a = [0, .. input.A.Select(letter => Dna.Code(letter))];
        b = [0, .. input.B.Select(letter => Dna.Code(letter))];
        var (lambda, mu, t, _, _, _, _, _) = input.Parameters;
        var given = input.Parameters.Pi();
        double[] pi = [.. Dna.Letters.Select(letter => given[variant.LetterOrder.IndexOf(letter)])];

        var beta = (1 - Math.Exp((lambda - mu) * t)) / (mu - lambda * Math.Exp((lambda - mu) * t));
        var unchanged = Math.Exp(-t * Math.Pow(1 - pi.Sum(frequency => frequency * frequency), -variant.DeltaPower));
        var p1 = Math.Exp(-mu * t) * (1 - lambda * beta);
        var p1Bar = variant.OmitsP1Bar ? 0 : Math.Max(0, 1 - Math.Exp(-mu * t) - mu * beta) * (1 - lambda * beta);
        for (var index = 0; index < pair.Length; index++)
        {
            var (x, y) = Math.DivRem(index, 4);
            double Pi(WrongLetter factor, int right, int wrong) => pi[variant.WrongLetter == factor ? wrong : right];
            var (survived, replaced) = (
                ((x == y ? unchanged : 0) + Pi(WrongLetter.Transition, y, x) * (1 - unchanged)) * p1,
                pi[y] * p1Bar
            );
            pair[index] = Math.Log(
                (variant.OmitsRatioInPair ? 1 : lambda / mu)
                    * Pi(WrongLetter.Pair, x, y)
                    * (variant.SumsWithinPair ? survived + replaced : Math.Max(survived, replaced))
            );
            deletion[index] = Math.Log(
                (variant.OmitsRatioInDeletion ? mu : lambda) * beta * Pi(WrongLetter.Deletion, x, y)
            );
            insertion[index] = Math.Log(lambda * beta * Pi(WrongLetter.Insertion, y, x));
        }

        var (gamma0, zeta1, birth, p0Bar) = (
            Math.Log(1 - lambda / mu),
            Math.Log(1 - lambda * beta),
            Math.Log(lambda * beta),
            Math.Log(mu * beta)
        );
        var origin = (variant.OmitsGamma0 ? 0 : gamma0) + (variant.OmitsZeta1 ? 0 : zeta1);
        var hasZetaI = (input.Parameters.Boundary == Boundary.Practical) != variant.UsesOtherBoundary;
        topRow = Border(b, variant.TopRowProduct, j => (j - (variant.HasShortTopRow ? 1 : 0)) * birth, _ => 0);
        leftColumn = Border(
            a,
            variant.LeftColumnProduct,
            i => hasZetaI ? (i - 1) * birth : 0,
            i => i * Math.Log(lambda / mu) + (variant.TakesP0BarOnce ? 1 : i) * p0Bar
        );
        topRow
            .AsSpan(
                variant.HasZeroInTopRow
                    ? variant.HasZeroInLeftColumn
                        ? 0
                        : 1
                    : b.Length
            )
            .Clear();
        leftColumn.AsSpan(variant.HasZeroInLeftColumn ? 1 : a.Length).Clear();

        double[] Border(int[] letters, BorderProduct product, Func<int, double> power, Func<int, double> rest)
        {
            var (cells, sum) = (new double[letters.Length], variant.OmitsAtOriginOnly ? gamma0 + zeta1 : origin);
            double Through(BorderProduct part, double logarithm) =>
                product == part ? Math.Log(Math.Exp(logarithm)) : logarithm;
            cells[0] = origin;
            for (var k = 1; k < cells.Length; k++)
            {
                sum += Math.Log(pi[letters[k]]);
                cells[k] = Through(BorderProduct.Everything, sum + rest(k) + Through(BorderProduct.Power, power(k)));
            }

            return cells;
        }
    }

    public double Score()
    {
        var (row, n, m) = ((double[])topRow.Clone(), a.Length - 1, b.Length - 1);
        for (var i = 1; i <= n; i++)
        {
            var (corner, left) = (row[0], variant.HasOneMatrix || variant.HasZeroInLeftColumn ? leftColumn[i] : Never);
            row[0] = leftColumn[i];
            for (var j = 1; j <= m; j++)
            {
                var letters = 4 * a[i] + b[j];
                var isSkipped = variant.Band is { } band && band.Distance(i, j, n, m) > band.Width;
                var m1OrM2 = isSkipped ? Never : Combine(corner + pair[letters], left + insertion[letters]);
                corner = row[j];
                row[j] = isSkipped ? Never : Combine(corner + deletion[letters], m1OrM2);
                left = variant.HasOneMatrix ? row[j] : m1OrM2;
            }
        }

        return row[m];
    }

    /// <summary>
    /// The score of a valid alignment, with its gaps in their own order or insertions first, whichever is better.
    /// </summary>
    public double Rescore(string rowA, string rowB) =>
        Math.Max(Walk((rowA, rowB)), Walk(AlignmentRows.InsertionsFirst(rowA, rowB)));

    private double Walk((string A, string B) rows)
    {
        var (score, previous) = (topRow[0], (I: 0, J: 0));
        foreach (var (i, j) in AlignmentPath.Cells(rows.A, rows.B))
        {
            var factors =
                i == previous.I ? insertion
                : j == previous.J ? deletion
                : pair;
            score =
                i == 0 ? topRow[j]
                : j == 0 ? leftColumn[i]
                : score + factors[4 * a[i] + b[j]];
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
