namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>
/// Computes each tile in the narrowest lanes that are sure to hold its scores. Those of one tile lie close together
/// however large they are, so counted from the tile's corner they mostly fit into 16 bits.
/// </summary>
internal sealed class Sweeper
{
    // The lists of a tile of this side stay in the fastest cache.
    private const int CachedSide = 1280;

    private readonly PairProblem problem;
    private readonly int side;
    private readonly bool isWhole;
    private readonly double bestPair;
    private readonly double worstPair;
    private Wavefront<short>? shorts;
    private Wavefront<int>? integers;
    private Wavefront<double>? doubles;

    public Sweeper(PairProblem problem)
    {
        this.problem = problem;
        side = Math.Min(CachedSide, Math.Max(problem.A.Length, problem.B.Length));
        var scores = problem.Substitutions.Scores;
        isWhole = scores.Append(problem.Gaps.Open).Append(problem.Gaps.Extend).All(double.IsInteger);
        (bestPair, worstPair) = (Math.Max(0, scores.Max()), Math.Min(0, scores.Min()));
    }

    /// <summary>Moves a frontier across its tile. For a local alignment, returns the best score in it.</summary>
    public double Sweep(Frontier frontier)
    {
        var best = 0.0;
        foreach (var part in frontier.Tile.Split(side).Select(frontier.Of))
            best = Math.Max(best, Narrowest(part.Tile).Sweep(part));

        return best;
    }

    /// <summary>The cells of a small tile, which are valid until the next call.</summary>
    public IStoredTile Store(Frontier frontier) => Narrowest(frontier.Tile).Store(frontier);

    private IWavefront Narrowest(Tile tile)
    {
        var spread = isWhole ? Spread(tile) : double.PositiveInfinity;
        if (spread < short.MaxValue)
            return shorts ??= new(problem, side);
        if (spread < int.MaxValue)
            return integers ??= new(problem, side);

        return doubles ??= new(problem, side);
    }

    /// <summary>How far any value in the tile can be from the score in the corner before it.</summary>
    /// <remarks>
    /// Going k rows and columns further loses at most two gaps. It gains at most k pairs, and what it costs to cut the
    /// path short by gaps instead. A sum that loses against another is lower by at most one more pair or gap.
    /// </remarks>
    private double Spread(Tile tile)
    {
        var steps = tile.Height + tile.Width + 2;
        return steps * (bestPair + problem.Gaps.Extend) + 4 * problem.Gaps.Open - worstPair;
    }
}
