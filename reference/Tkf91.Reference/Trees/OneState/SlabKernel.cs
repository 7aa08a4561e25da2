using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using Tkf91.Reference.Likelihoods.Lanes;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>
/// The one-state recursion for segments: cells that differ only in the letters left of one leaf, the vector leaf.
/// Values are divided by the weight that each of its letters has alone. Its own step then weighs 1, and a segment is
///   L[j] = L[j − 1] + Σ_u (without(u)·L_u[j] + with(u, letter j)·L_u[j − 1]),
/// a running sum over the segments L_u that the other leaves' steps reach.
/// Each lane holds seven cells in a row, one in each of the vectors 1 to 7, and vector 0 holds the cell before them. So
/// j − 1 is the same lane of the vector before, and lanes meet only once, to pass their sums on.
/// A segment has one exponent, that of the cell before it, from which its values grow.
/// </summary>
internal abstract unsafe class SlabKernel(int lanes)
{
    public const int CellsPerLane = 7;
    public const int Vectors = CellsPerLane + 1;

    /// <summary>A segment's values start at 2^−Headroom, which leaves most of a double's range for growth.</summary>
    public const int Headroom = 500;

    // Neighbours that are further apart than this many bits could underflow when brought to one scale.
    private const int MaxGap = 400;

    private const int SegmentsAhead = 3;

    private static readonly double Floor = Math.ScaleB(1, -Headroom);
    private static readonly double LeastSafe = Math.ScaleB(1, -Headroom - 200);

    private static readonly SlabKernel ScalarKernel = new Over<ScalarDoubles, double>();
    private static readonly SlabKernel SseKernel = new Over<Sse3Doubles, Vector128<double>>();
    private static readonly SlabKernel AvxKernel = new Over<AvxDoubles, Vector256<double>>();
    private static readonly SlabKernel Avx2Kernel = new Over<Avx2Doubles, Vector256<double>>();
    private static readonly SlabKernel Avx512Kernel = new Over<Avx512Doubles, Vector512<double>>();

    public int Lanes { get; } = lanes;

    /// <summary>The cells of one segment.</summary>
    public int Cells => CellsPerLane * Lanes;

    /// <summary>The doubles of one segment, and of the weights of one column of the other leaves.</summary>
    public int Doubles => Vectors * Lanes;

    /// <summary>The path's kernel and the narrower ones, whose shorter segments bear faster growth.</summary>
    public static SlabKernel[] UpTo(ComputePath path) =>
        path switch
        {
            ComputePath.Avx512 => [Avx512Kernel, .. UpTo(ComputePath.Avx2)],
            ComputePath.Avx2 when Fma.IsSupported => [Avx2Kernel, SseKernel, ScalarKernel],
            ComputePath.Avx2 or ComputePath.Avx when Avx.IsSupported => [AvxKernel, SseKernel, ScalarKernel],
            not ComputePath.Scalar when Sse3.IsSupported => [SseKernel, ScalarKernel],
            _ => [ScalarKernel],
        };

    /// <summary>Where a segment holds its cell with this index, from 0.</summary>
    public int Slot(int cell) => (cell % CellsPerLane + 1) * Lanes + cell / CellsPerLane;

    /// <summary>Fills a run of segments. It gives false if their values do not fit one exponent each.</summary>
    public abstract bool Fill(in SegmentRun run);

    // The first slab starts where the vector leaf has no letters left, so only the other leaves' steps count.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ScaledDouble FirstCell(in SegmentRun run, long segment, int count, int code, int doubles)
    {
        var exponent = ScaledDouble.Zero.Exponent;
        for (var index = 0; index < count; index++)
            exponent += ScaledDouble.AtLeastZero(run.Exponents[segment + run.Sources[index].Offset] - exponent);

        var sum = 0.0;
        for (var index = 0; index < count; index++)
        {
            var source = run.Sources[index];
            var scale = ScaledDouble.PowerOfTwo(run.Exponents[segment + source.Offset] - exponent + Headroom);
            sum +=
                run.Weights[source.Column(code) * doubles] * (run.Values[(segment + source.Offset) * doubles] * scale);
        }

        return count == 0 ? run.Origin : new ScaledDouble(sum, exponent - Headroom).Tidied();
    }

    private sealed class Over<TLanes, T>() : SlabKernel(TLanes.Count)
        where TLanes : struct, IDoubleLanes<T>
        where T : struct
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override bool Fill(in SegmentRun run)
        {
            var doubles = Vectors * TLanes.Count;
            for (var letters = run.First; letters < run.End; letters++)
            {
                var segment = run.SegmentOfZero + letters;
                var count = letters == 0 ? run.SourcesAtZero : run.SourceCount;
                var code = run.Codes[letters];
                var before = run.IsFirstSlab ? FirstCell(run, segment, count, code, doubles) : run.Edges[letters];
                var target = run.Values + segment * doubles;
                var last = ScaledDouble.Zero;

                // Leaves at distance 0 disagree here, whatever the vector leaf has.
                if (before.Mantissa == 0)
                {
                    *target = 0;
                    run.Exponents[segment] = last.Exponent;
                }
                else
                {
                    if (!FillSegment(run, segment, count, code, before))
                        return false;

                    // An overflow anywhere in the running sum shows in its end.
                    var end = target[run.LastSlot];
                    if (!(end > LeastSafe && end < double.PositiveInfinity))
                        return false;

                    run.Exponents[segment] = before.Exponent + Headroom;
                    last = new ScaledDouble(end, before.Exponent + Headroom).Tidied();
                }

                if (run.Edges is not null)
                    run.Edges[letters] = last;
            }

            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static bool FillSegment(in SegmentRun run, long segment, int count, int code, ScaledDouble before)
        {
            var n = TLanes.Count;
            var exponents = run.Exponents + segment;
            var target = run.Values + segment * Vectors * n;
            var exponent = before.Exponent + Headroom;
            T s1 = default,
                s2 = default,
                s3 = default,
                s4 = default,
                s5 = default,
                s6 = default,
                s7 = default;
            for (var source = run.Sources; source < run.Sources + count; source++)
            {
                var gap = exponents[source->Offset] - exponent;
                if ((ulong)(gap + MaxGap) > 2 * MaxGap)
                {
                    if (exponents[source->Offset] == ScaledDouble.Zero.Exponent)
                        continue;
                    return false;
                }

                var values = target + source->Offset * Vectors * n;
                var weights = run.Weights + source->Column(code) * Vectors * n;
                var scale = TLanes.Broadcast(BitConverter.Int64BitsToDouble((gap + 1023) << 52));
                if (run.ReadsFar && source->RunMask == 0)
                    Prefetch(values + SegmentsAhead * Vectors * n);

                var without = TLanes.Load(weights);
                var previous = TLanes.Multiply(scale, TLanes.Load(values));
                AddTerms(ref s1, ref previous, scale, without, values + n, weights + n);
                AddTerms(ref s2, ref previous, scale, without, values + 2 * n, weights + 2 * n);
                AddTerms(ref s3, ref previous, scale, without, values + 3 * n, weights + 3 * n);
                AddTerms(ref s4, ref previous, scale, without, values + 4 * n, weights + 4 * n);
                AddTerms(ref s5, ref previous, scale, without, values + 5 * n, weights + 5 * n);
                AddTerms(ref s6, ref previous, scale, without, values + 6 * n, weights + 6 * n);
                AddTerms(ref s7, ref previous, scale, without, values + 7 * n, weights + 7 * n);
            }

            // The running sums within each lane, in few rounds, since the next segment waits for them.
            s2 = TLanes.Add(s1, s2);
            s4 = TLanes.Add(s2, TLanes.Add(s3, s4));
            s3 = TLanes.Add(s2, s3);
            s6 = TLanes.Add(s5, s6);
            s7 = TLanes.Add(s4, TLanes.Add(s6, s7));
            s5 = TLanes.Add(s4, s5);
            s6 = TLanes.Add(s4, s6);

            var start = TLanes.Add(TLanes.SumsBelow(s7), TLanes.Broadcast(before.Mantissa * Floor));
            TLanes.Store(target, start);
            TLanes.Store(target + n, TLanes.Add(start, s1));
            TLanes.Store(target + 2 * n, TLanes.Add(start, s2));
            TLanes.Store(target + 3 * n, TLanes.Add(start, s3));
            TLanes.Store(target + 4 * n, TLanes.Add(start, s4));
            TLanes.Store(target + 5 * n, TLanes.Add(start, s5));
            TLanes.Store(target + 6 * n, TLanes.Add(start, s6));
            TLanes.Store(target + 7 * n, TLanes.Add(start, s7));
            return true;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void Prefetch(double* segment)
        {
            // A cache line holds eight doubles, so a segment has one for each lane.
            for (var line = 0; line < TLanes.Count && Sse.IsSupported; line++)
                Sse.Prefetch0(segment + line * Vectors);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddTerms(ref T sum, ref T previous, T scale, T without, double* values, double* with)
        {
            var current = TLanes.Multiply(scale, TLanes.Load(values));
            sum = TLanes.MultiplyAdd(previous, TLanes.Load(with), TLanes.MultiplyAdd(current, without, sum));
            previous = current;
        }
    }
}
