using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>Gotoh's recurrence on one anti-diagonal, plainly and in vectors. Both give the same bits.</summary>
/// <param name="problem">What is aligned.</param>
/// <param name="zero">The score of the empty alignment, from which a local one can start anywhere.</param>
internal unsafe struct Recurrence<T>(PairProblem problem, T zero)
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private readonly T firstDash = Lanes.From<T>(problem.Gaps.Of(1));
    private readonly T nextDash = Lanes.From<T>(problem.Gaps.Extend);
    private readonly T floor = problem.IsLocal ? zero : T.MinValue;
    private Vector<T> peaks = Vector.Create(T.MinValue);
    private T peak = T.MinValue;

    /// <summary>The best score of any cell so far.</summary>
    public readonly T Best
    {
        get
        {
            var best = peak;
            for (var lane = 0; lane < Vector<T>.Count; lane++)
                best = T.Max(best, peaks[lane]);

            return best;
        }
    }

    /// <summary>The lists are those of a <see cref="Frontier"/>, and are <see cref="Lanes.Padded"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Advance(Span<T> pairs, Span<T> diagonal, Span<T> down, Span<T> across, int count)
    {
        if (Vector.IsHardwareAccelerated)
        {
            fixed (T* pair = pairs)
            fixed (T* before = diagonal)
            fixed (T* above = down)
            fixed (T* left = across)
                AdvanceVectors(pair, before, above, left, count);

            return;
        }

        for (var cell = 0; cell < count; cell++)
        {
            var best = T.Max(T.Max(diagonal[cell] + pairs[cell], floor), T.Max(down[cell], across[cell]));
            diagonal[cell] = best;
            down[cell] = T.Max(down[cell] - nextDash, best - firstDash);
            across[cell] = T.Max(across[cell] - nextDash, best - firstDash);
            peak = T.Max(peak, best);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdvanceVectors(T* pairs, T* diagonal, T* down, T* across, nint count)
    {
        var (opening, extending, floors) = (Vector.Create(firstDash), Vector.Create(nextDash), Vector.Create(floor));
        var highest = peaks;
        for (nint cell = 0; cell < count; cell += Vector<T>.Count)
        {
            var before = Vector.Load(diagonal + cell);
            var (above, left) = (Vector.Load(down + cell), Vector.Load(across + cell));
            var paired = Vector.MaxNative(before + Vector.Load(pairs + cell), floors);
            var best = Vector.MaxNative(paired, Vector.MaxNative(above, left));
            var opened = best - opening;
            var below = Vector.MaxNative(above - extending, opened);
            var right = Vector.MaxNative(left - extending, opened);
            if (count - cell < Vector<T>.Count)
            {
                // The lanes beyond the tile hold entries of other cells, which must stay as they are.
                var inside = Vector.LessThan(Vector<T>.Indices, Vector.Create(T.CreateTruncating((int)(count - cell))));
                highest = Vector.MaxNative(highest, Vector.ConditionalSelect(inside, best, highest));
                Vector.ConditionalSelect(inside, best, before).Store(diagonal + cell);
                Vector.ConditionalSelect(inside, below, above).Store(down + cell);
                Vector.ConditionalSelect(inside, right, left).Store(across + cell);
                break;
            }

            highest = Vector.MaxNative(highest, best);
            best.Store(diagonal + cell);
            below.Store(down + cell);
            right.Store(across + cell);
        }

        peaks = highest;
    }
}
