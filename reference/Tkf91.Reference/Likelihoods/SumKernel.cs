using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Tkf91.Reference.Likelihoods.Lanes;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The recurrence of <see cref="PairOdds"/> for one strip of consecutive letters of A, swept across a tile. In step
/// s, the strip's row r is at column s − r, so the cells of one step lie on an anti-diagonal and are independent.
/// Four vectors hold the rows in turn (r mod 4), highest lane first. A row's neighbour is then the same lane of the
/// vector before, and only one vector in four needs its lanes shifted.
/// A row that has not reached the tile yet, or has left it, meets odds of 0, so its F stays as it is.
/// </summary>
internal abstract unsafe class SumKernel(int lanes)
{
    public const int Vectors = 4;

    public static SumKernel Scalar { get; } = new Over<ScalarDoubles, double>();

    public static SumKernel Sse3 { get; } = new Over<Sse3Doubles, Vector128<double>>();

    public static SumKernel Avx { get; } = new Over<AvxDoubles, Vector256<double>>();

    public static SumKernel Avx2 { get; } = new Over<Avx2Doubles, Vector256<double>>();

    public static SumKernel Avx512 { get; } = new Over<Avx512Doubles, Vector512<double>>();

    public int Lanes { get; } = lanes;

    /// <summary>The letters of A in one strip.</summary>
    public int Rows { get; } = Vectors * lanes;

    public static SumKernel For(ComputePath path) =>
        path switch
        {
            ComputePath.Avx512 => Avx512,
            ComputePath.Avx2 when Fma.IsSupported => Avx2,
            ComputePath.Avx2 or ComputePath.Avx => Avx,
            ComputePath.Sse3 => Sse3,
            _ => Scalar,
        };

    /// <summary>Where a strip's row lies among its four vectors.</summary>
    public int Slot(int row) => row % Vectors * Lanes + Lanes - 1 - row / Vectors;

    /// <summary>The steps in which every row crosses a tile, and the last row's last T is stored.</summary>
    public int Steps(int width) => width + Rows + 1;

    /// <summary>Takes F from the tile's left border to its right, and T from above the strip to its last row.</summary>
    /// <param name="letters">The strip's letters, by <see cref="Slot"/>.</param>
    /// <param name="surplus">What a match adds to the odds in each row, likewise.</param>
    /// <param name="f">Each row's F, likewise.</param>
    /// <param name="panel">The tile's columns, and T along them.</param>
    public abstract void Sweep(double* letters, double* surplus, double* f, Panel panel);

    private sealed class Over<TLanes, T>() : SumKernel(TLanes.Count)
        where TLanes : struct, IDoubleLanes<T>
        where T : struct
    {
        // Optimized from the first call: a single long pair must not run as unoptimized code.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Sweep(double* letters, double* surplus, double* f, Panel panel)
        {
            var width = TLanes.Count;
            var stride = Panel.VectorsPerStep * width;
            var column = panel.Columns - Panel.Lag * stride;
            var edge = panel.Edge;
            var end = edge + Steps(panel.Width);

            var a0 = TLanes.Load(letters);
            var a1 = TLanes.Load(letters + width);
            var a2 = TLanes.Load(letters + 2 * width);
            var a3 = TLanes.Load(letters + 3 * width);
            var f0 = TLanes.Load(f);
            var f1 = TLanes.Load(f + width);
            var f2 = TLanes.Load(f + 2 * width);
            var f3 = TLanes.Load(f + 3 * width);
            T t0 = default;
            T t1 = default;
            T t2 = default;
            T t3 = default;
            for (; edge < end; edge++, column += stride)
            {
                TLanes.StoreLowest(edge - Vectors * width, t3);
                var above0 = TLanes.Shift(t3, edge);
                t3 = Cell(ref f3, t2, Odds(a3, surplus + 3 * width, column));
                t2 = Cell(ref f2, t1, Odds(a2, surplus + 2 * width, column + stride));
                t1 = Cell(ref f1, t0, Odds(a1, surplus + width, column + 2 * stride));
                t0 = Cell(ref f0, above0, Odds(a0, surplus, column + 3 * stride));
            }

            TLanes.Store(f, f0);
            TLanes.Store(f + width, f1);
            TLanes.Store(f + 2 * width, f2);
            TLanes.Store(f + 3 * width, f3);
        }

        // From F(i, j) and T(i−1, j), gives T(i, j) and leaves F(i, j+1). Running ahead spares a diagonal's register.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Cell(ref T f, T above, T nextOdds)
        {
            var total = TLanes.Add(above, f);
            f = TLanes.MultiplyAdd(nextOdds, above, f);
            return total;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static T Odds(T letters, double* surplus, double* column)
        {
            var earned = TLanes.WhereEqual(letters, column, surplus);
            return TLanes.Add(earned, TLanes.Load(column + TLanes.Count));
        }
    }
}
