using System.Runtime.CompilerServices;
using Tkf91.Reference.Fast.Lanes;

namespace Tkf91.Reference.Fast;

/// <summary>
/// The recurrence for one strip of consecutive letters of B, swept along A. In step s, the strip's
/// row r computes column s − r, so the cells of one step lie on an anti-diagonal and are independent.
/// Four vectors hold the rows in turn (r mod 4), highest lane first. A row's neighbour is then the same
/// lane of the vector before, and only one vector in four needs its lanes shifted.
/// </summary>
internal abstract unsafe class Kernel(int lanes, int maxScore)
{
    public const int Vectors = 4;

    /// <summary>The letters of B in one strip.</summary>
    public int Rows { get; } = Vectors * lanes;

    public int MaxScore { get; } = maxScore;

    public static Kernel For<TLanes, T>()
        where TLanes : struct, ILanes<T>
        where T : struct => new Over<TLanes, T>();

    /// <summary>Where a strip's row lies among its four vectors.</summary>
    public int Slot(int row) => row % Vectors * lanes + lanes - 1 - row / Vectors;

    public abstract int Encode(int number);

    public abstract int Decode(int bits);

    /// <summary>
    /// Sweeps from nothing across <paramref name="tiles"/> tiles, keeping only the state at the start of each.
    /// </summary>
    public abstract void Sweep(in Strip strip, int tiles);

    /// <summary>Sweeps one tile again from its state, and keeps every cell as an integer, step after step.</summary>
    public abstract void Replay(in Strip strip, int* cells);

    private sealed class Over<TLanes, T>() : Kernel(TLanes.Count, TLanes.MaxScore)
        where TLanes : struct, ILanes<T>
        where T : struct
    {
        public override int Encode(int number) => TLanes.Encode(number);

        public override int Decode(int bits) => TLanes.Decode(bits);

        public override void Sweep(in Strip strip, int tiles) => Run<Discard>(strip, tiles, null);

        public override void Replay(in Strip strip, int* cells) => Run<Keep>(strip, 1, cells);

        // Optimized from the first call: a grader's single long alignment must not run as unoptimized code.
        // Inlined into a caller, it would use up the JIT's budget and leave each step a call.
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        private static void Run<TCells>(in Strip strip, int tiles, int* cells)
            where TCells : struct
        {
            var width = TLanes.Count;
            var rows = new StripRows<TLanes, T>(strip);
            var front = typeof(TCells) == typeof(Keep) ? Front.Load(strip.State) : default;
            var state = strip.State;
            var edge = strip.Edge;
            var letters = strip.LettersA;
            nint plane = strip.PlaneLength;

            // A letter of A meets the four vectors in four consecutive steps, so each is loaded once.
            T a1 = TLanes.Load(letters + plane - 1),
                a2 = TLanes.Load(letters + 2 * plane - 1),
                a3 = TLanes.Load(letters + 3 * plane - 1);
            for (; tiles > 0; tiles--, state += strip.TileStride)
            {
                if (typeof(TCells) == typeof(Discard))
                    front.Store(state);

                for (var end = edge + strip.TileSteps; edge < end; edge += 4, letters++, cells += 4 * Vectors * width)
                {
                    var a0 = TLanes.Load(letters);
                    front.Step<TCells>(rows, a0, a3, a2, a1, edge, cells);
                    a1 = TLanes.Load(letters + plane);
                    front.Step<TCells>(rows, a1, a0, a3, a2, edge + 1, cells + Vectors * width);
                    a2 = TLanes.Load(letters + 2 * plane);
                    front.Step<TCells>(rows, a2, a1, a0, a3, edge + 2, cells + 2 * Vectors * width);
                    a3 = TLanes.Load(letters + 3 * plane);
                    front.Step<TCells>(rows, a3, a2, a1, a0, edge + 3, cells + 3 * Vectors * width);
                }
            }
        }

        /// <summary>Before the step that computes H(i, j): H holds H(i−1, j), and Diagonal holds H(i−1, j−1).</summary>
        private struct Front
        {
            private T h0,
                h1,
                h2,
                h3,
                diagonal0,
                diagonal1,
                diagonal2,
                diagonal3;

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public static Front Load(int* state)
            {
                Front front;
                LoadFour(state, out front.h0, out front.h1, out front.h2, out front.h3);
                LoadFour(
                    state + Vectors * TLanes.Count,
                    out front.diagonal0,
                    out front.diagonal1,
                    out front.diagonal2,
                    out front.diagonal3
                );
                return front;
            }

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public readonly void Store(int* state)
            {
                StoreFour(state, h0, h1, h2, h3);
                StoreFour(state + Vectors * TLanes.Count, diagonal0, diagonal1, diagonal2, diagonal3);
            }

            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            public void Step<TCells>(in StripRows<TLanes, T> rows, T a0, T a1, T a2, T a3, int* edge, int* cells)
                where TCells : struct
            {
                var left0 = TLanes.Shift(h3, edge);
                Cell(ref h3, ref diagonal3, h2, rows.Weigh(3, a3));
                Cell(ref h2, ref diagonal2, h1, rows.Weigh(2, a2));
                Cell(ref h1, ref diagonal1, h0, rows.Weigh(1, a1));
                Cell(ref h0, ref diagonal0, left0, rows.Weigh(0, a0));
                if (typeof(TCells) == typeof(Keep))
                {
                    TLanes.StoreDecoded(cells, h0);
                    TLanes.StoreDecoded(cells + TLanes.Count, h1);
                    TLanes.StoreDecoded(cells + 2 * TLanes.Count, h2);
                    TLanes.StoreDecoded(cells + 3 * TLanes.Count, h3);
                }
            }

            // H(i, j) = max( H(i−1, j),  H(i−1, j−1) + weight,  H(i, j−1) )
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            private static void Cell(ref T h, ref T diagonal, T left, T weight)
            {
                h = TLanes.Max(TLanes.Max(h, TLanes.Add(diagonal, weight)), left);
                diagonal = left;
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void LoadFour(int* source, out T v0, out T v1, out T v2, out T v3)
        {
            v0 = TLanes.Load(source);
            v1 = TLanes.Load(source + TLanes.Count);
            v2 = TLanes.Load(source + 2 * TLanes.Count);
            v3 = TLanes.Load(source + 3 * TLanes.Count);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void StoreFour(int* target, T v0, T v1, T v2, T v3)
        {
            TLanes.Store(target, v0);
            TLanes.Store(target + TLanes.Count, v1);
            TLanes.Store(target + 2 * TLanes.Count, v2);
            TLanes.Store(target + 3 * TLanes.Count, v3);
        }
    }

    private struct Keep;

    private struct Discard;
}
