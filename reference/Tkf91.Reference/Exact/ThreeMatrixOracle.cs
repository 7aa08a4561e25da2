using System.Numerics;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Exact;

/// <summary>
/// Section 1.3 of the task sheet, rule for rule, with sums of multiple-precision logarithms for its products.
/// It skips no cell and knows nothing of the one-matrix form, which is what makes it a check on the fast paths.
/// </summary>
internal sealed class ThreeMatrixOracle
{
    public const long MaxCells = 400_000_000;

    // A score adds up a few terms for each of at most 2^32 letters.
    private const int BitsForSums = 40;

    private readonly SheetTerms terms;
    private readonly string a;
    private readonly string b;
    private readonly Maxima[,] maxima;
    private readonly int bits;
    private readonly Register resolution;
    private readonly Register margin;
    private readonly BigInteger score;

    /// <param name="terms">The model.</param>
    /// <param name="boundary">How leading deletions are charged.</param>
    /// <param name="a">The ancestor.</param>
    /// <param name="b">The descendant.</param>
    /// <param name="options">For progress and cancellation.</param>
    /// <param name="watch">Given i, j, M0, M1 and M2 of each cell.</param>
    public ThreeMatrixOracle(
        SheetTerms terms,
        Boundary boundary,
        string a,
        string b,
        AlignOptions options = default,
        Action<int, int, BigInteger?, BigInteger?, BigInteger?>? watch = null
    )
    {
        if ((long)a.Length * b.Length > MaxCells)
        {
            throw new Tkf91InputException(
                $"the exact path takes at most {MaxCells} cells, and {a.Length} × {b.Length} is more; every other path gives the same result."
            );
        }

        (this.terms, this.a, this.b) = (terms, a, b);
        maxima = new Maxima[a.Length + 1, b.Length + 1];
        bits = terms.WidestBits + BitsForSums;
        resolution = Holding(terms.Resolution);
        margin = Holding(0);
        score = Fill(boundary, options, watch);
    }

    public Alignment Align(bool count)
    {
        var (rowA, rowB) = Trace(TieOrder.Canonical);
        return new(terms.Arithmetic.ToDouble(score), rowA, rowB, ComputePath.Exact, count ? CountOptimal() : null);
    }

    public (string RowA, string RowB) Trace(TieOrder order)
    {
        var rows = new Traceback(a, b, new char[Traceback.BufferLength(a, b)]);
        for (var move = Moves.None; rows.I > 0 || rows.J > 0; rows.Take(move))
            move = order.Choose(maxima[rows.I, rows.J].Before(move));
        return (rows.RowA, rows.RowB);
    }

    private BigInteger Fill(
        Boundary boundary,
        AlignOptions options,
        Action<int, int, BigInteger?, BigInteger?, BigInteger?>? watch
    )
    {
        int n = a.Length,
            m = b.Length;
        Register[] ByLetter(Func<int, BigInteger> term) => [.. Enumerable.Range(0, 4).Select(term).Select(Holding)];
        var deletion = ByLetter(terms.Deletion);
        var insertion = ByLetter(terms.Insertion);
        Register[][] pair = [.. Enumerable.Range(0, 4).Select(x => ByLetter(y => terms.Pair(x, y)))];

        // Of each cell, later rules need only max{M0, M1, M2} and max{M1, M2}. Null is the logarithm of 0.
        Register[] NewRow() => [.. Enumerable.Range(0, m + 1).Select(_ => new Register(bits))];
        var (above, row) = (NewRow(), NewRow());
        Register? leftM1OrM2 = null;
        void Set(int i, int j, Register? m0, Register? m1, Register? m2)
        {
            watch?.Invoke(i, j, m0?.Value, m1?.Value, m2?.Value);
            (leftM1OrM2, var ofM1AndM2) = Max((m1, Moves.Diagonal), (m2, Moves.Left));
            var (best, ofAll) = Max((m0, Moves.Top), (leftM1OrM2, ofM1AndM2));
            row[j].Set(best!);
            maxima[i, j] = new(ofAll, ofM1AndM2);
        }

        Set(0, 0, m0: null, m1: Holding(terms.Gamma(0) + terms.Zeta(1)), m2: null);
        var product = BigInteger.Zero;
        for (var j = 1; j <= m; j++)
        {
            product += terms.Pi[Dna.Code(b[j - 1])];
            Set(0, j, m0: null, m1: null, m2: Holding(terms.Gamma(0) + terms.Zeta(j + 1) + product));
        }

        var (deleted, paired, inserted) = (Holding(0), Holding(0), Holding(0));
        product = BigInteger.Zero;
        for (var i = 1; i <= n; i++)
        {
            options.Checkpoint(i, n);
            (above, row) = (row, above);
            var x = Dna.Code(a[i - 1]);

            product += terms.Pi[x] + terms.P0Bar;
            var zeta = terms.Zeta(boundary == Boundary.Practical ? i : 1);
            Set(i, 0, m0: Holding(terms.Gamma(i) + zeta + product), m1: null, m2: null);
            for (var j = 1; j <= m; j++)
            {
                var y = Dna.Code(b[j - 1]);

                // The maximum to the left is still in the register of its M1 or M2, so M2 must come first.
                var m2 = leftM1OrM2 is null ? null : inserted.SetToSum(insertion[y], leftM1OrM2);
                var m1 = paired.SetToSum(pair[x][y], above[j - 1]);
                var m0 = deleted.SetToSum(deletion[x], above[j]);
                Set(i, j, m0, m1, m2);
            }
        }

        return row[m].Value;
    }

    private Register Holding(BigInteger value) => new Register(bits).Set(value);

    private (Register? Value, Moves Of) Max((Register? Value, Moves Of) x, (Register? Value, Moves Of) y)
    {
        if (x.Value is not { } first || y.Value is not { } second)
            return x.Value is null ? y : x;
        if (ClearlyExceeds(first, second))
            return x;

        return ClearlyExceeds(second, first) ? y : (first, x.Of | y.Of);
    }

    private bool ClearlyExceeds(Register x, Register y) => x.Exceeds(y) && x.Exceeds(margin.SetToSum(y, resolution));

    // Counts the tracebacks from (n, m) that reach each cell, apart by whether their last move was to the left.
    private BigInteger CountOptimal()
    {
        var (row, above) = (new BigInteger[b.Length + 1], new BigInteger[b.Length + 1]);
        row[b.Length] = 1;
        for (var i = a.Length; ; i--)
        {
            var fromRight = BigInteger.Zero;
            for (var j = b.Length; j >= 0; j--)
            {
                if (i == 0 && j == 0)
                    return row[0] + fromRight;
                if (row[j].IsZero && fromRight.IsZero)
                    continue;

                var cell = maxima[i, j];
                BigInteger Taking(Moves move) =>
                    (cell.Before(Moves.None).HasFlag(move) ? row[j] : 0)
                    + (cell.Before(Moves.Left).HasFlag(move) ? fromRight : 0);

                above[j] += Taking(Moves.Top);
                if (j > 0)
                    above[j - 1] += Taking(Moves.Diagonal);
                fromRight = Taking(Moves.Left);
            }

            (row, above) = (above, row);
            Array.Clear(above);
        }
    }

    /// <summary>Which matrices hold a cell's maximum: of all three, and of the two that may precede M2.</summary>
    private readonly struct Maxima(Moves ofAll, Moves ofM1AndM2)
    {
        private readonly byte bits = (byte)((int)ofAll | ((int)ofM1AndM2 << 4));

        public Moves Before(Moves nextColumn) => (Moves)(nextColumn == Moves.Left ? bits >> 4 : bits & 15);
    }
}
