namespace Tkf91.Classics.Pairwise.General;

/// <summary>One row or column of the table, which finds the best gap that ends in each of its cells in turn.</summary>
internal abstract class GapLine
{
    /// <param name="costs">By length, from 0 to the line's last position.</param>
    public static Func<GapLine> Any(double[] costs)
    {
        double[] reversed = [.. Enumerable.Reverse(costs)];
        return () => new AnyGapLine(reversed);
    }

    /// <inheritdoc cref="Any"/>
    public static Func<GapLine> Convex(double[] costs) => () => new ConvexGapLine(costs);

    /// <summary>The best gap into this position from an earlier one, or a score of -∞ if there is none.</summary>
    public abstract (double Score, int Length) BestInto(int position);

    /// <summary>Notes the score from which a gap can start at the position that was just asked for.</summary>
    public abstract void Offer(int position, double score);
}
