using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Pairwise.General;

/// <summary>Tries every length, as arbitrary costs demand.</summary>
/// <param name="reversedCosts">From the longest gap down to length 0, so that they line up with the starts.</param>
internal sealed class AnyGapLine(double[] reversedCosts) : GapLine
{
    private readonly double[] starts = new double[reversedCosts.Length];

    public override void Offer(int position, double score) => starts[position] = score;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override (double Score, int Length) BestInto(int position)
    {
        var costs = reversedCosts.AsSpan(reversedCosts.Length - 1 - position, position);
        var best = LargestDifference(starts.AsSpan(0, position), costs);
        var start = position - 1;
        while (start > 0 && starts[start] - costs[start] < best)
            start--;

        return (best, position - start);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LargestDifference(ReadOnlySpan<double> scores, ReadOnlySpan<double> costs)
    {
        var lanes = Vector<double>.Count;
        var bests = Vector.Create(double.NegativeInfinity);
        var index = 0;
        for (; Vector.IsHardwareAccelerated && index + lanes <= scores.Length; index += lanes)
            bests = Vector.MaxNative(bests, Vector.Create(scores[index..]) - Vector.Create(costs[index..]));

        var best = double.NegativeInfinity;
        for (var lane = 0; lane < lanes; lane++)
            best = double.MaxNative(best, bests[lane]);
        for (; index < scores.Length; index++)
            best = double.MaxNative(best, scores[index] - costs[index]);

        return best;
    }
}
