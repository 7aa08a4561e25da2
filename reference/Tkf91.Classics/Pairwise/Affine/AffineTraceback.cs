namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>Follows the best path backwards, through one stored tile after another.</summary>
internal sealed class AffineTraceback(PairProblem problem, int endA, int endB)
{
    private readonly BackwardRows rows = new(problem, endA, endB);

    // The move by which the path leaves the cell that was reached.
    private Move leaving = Move.Pair;
    private bool isComplete;

    /// <summary>Begins at the tile's first best cell, or is null if no cell scores above 0.</summary>
    public static AffineTraceback? FromPeak(PairProblem problem, IStoredTile cells)
    {
        var (score, i, j) = cells.Peak();
        return score > 0 ? new(problem, i, j) : null;
    }

    /// <summary>The part of a tile that the path can still visit, or null if the path is not in it.</summary>
    public Tile? RestOf(Tile tile) => IsIn(tile) ? tile.EndingAt(rows.I, rows.J) : null;

    public void Cross(IStoredTile cells)
    {
        while (IsIn(cells.Tile))
        {
            var (pair, down, across) = cells.Entering(rows.I, rows.J);
            var best = Math.Max(pair, Math.Max(down, across));
            var gap = leaving == Move.Down ? down : across;
            var extendsGap = leaving != Move.Pair && gap - problem.Gaps.Extend > best - problem.Gaps.Of(1);
            isComplete = problem.IsLocal && best <= 0;
            if (isComplete)
                return;

            if (!extendsGap)
                leaving = Choice(best, pair, down);

            rows.Add(leaving);
        }
    }

    public PairAlignment Finish()
    {
        if (!problem.IsLocal)
        {
            rows.Add(Move.Down, rows.I);
            rows.Add(Move.Across, rows.J);
        }

        return rows.Finish();
    }

    private static Move Choice(double best, double pair, double down)
    {
        if (best == pair)
            return Move.Pair;

        return best == down ? Move.Down : Move.Across;
    }

    private bool IsIn(Tile tile) => !isComplete && tile.Holds(rows.I, rows.J);
}
