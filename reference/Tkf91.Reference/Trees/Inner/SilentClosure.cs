using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.Inner;

/// <summary>
/// Any state of the inner chain may give no letter at all. With p the transitions and s those weights,
/// F = p·(emitted + s·F) + end, so F = (I − p·s)⁻¹·(p·emitted + end).
/// </summary>
internal static class SilentClosure
{
    /// <summary>(I − p·s)⁻¹·p and (I − p·s)⁻¹·end, by Gauss-Jordan elimination.</summary>
    public static (ScaledDouble[][] ToStates, ScaledDouble[] ToEnd) Of(InnerChain chain, List<WideNumber> silent)
    {
        var count = silent.Count;
        var rows = new WideNumber[count][];
        for (var state = 0; state < count; state++)
        {
            var row = rows[state] = new WideNumber[2 * count + 1];
            row[state] = WideNumber.One;
            foreach (var (next, weight) in chain.Transitions[state])
            {
                row[next] -= weight * silent[next];
                row[count + next] = weight;
            }

            row[^1] = chain.Ends[state];
        }

        // Silence has a probability below 1, so no pivot is zero.
        for (var pivot = 0; pivot < count; pivot++)
            Eliminate(rows, pivot);

        var solved = Array.ConvertAll(rows, row => Array.ConvertAll(row[count..], ScaledDouble.From));
        return (Array.ConvertAll(solved, row => row[..^1]), Array.ConvertAll(solved, row => row[^1]));
    }

    private static void Eliminate(WideNumber[][] rows, int pivot)
    {
        var inverse = WideNumber.One / rows[pivot][pivot];
        var pivotRow = rows[pivot] = Array.ConvertAll(rows[pivot], value => value * inverse);
        foreach (var row in rows.Where(row => row != pivotRow && !row[pivot].IsZero))
        {
            var factor = row[pivot];
            for (var column = pivot + 1; column < row.Length; column++)
                row[column] -= factor * pivotRow[column];
        }
    }
}
