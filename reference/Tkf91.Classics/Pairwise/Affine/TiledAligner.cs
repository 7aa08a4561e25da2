namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>
/// Gotoh's recurrence in linear memory. The table is cut into a grid, of which only the frontiers are kept. The
/// traceback computes again the few tiles that it crosses, cutting each likewise until it can be stored.
/// </summary>
/// <param name="problem">What to align.</param>
/// <param name="storedSide">The side of the largest tile whose cells are all stored.</param>
internal sealed class TiledAligner(PairProblem problem, int storedSide = 192)
{
    private const int GridSide = 16;

    private readonly Sweeper sweeper = new(problem);

    // A local alignment has none until its last cell is found.
    private AffineTraceback? traceback = problem.IsLocal ? null : new(problem, problem.A.Length, problem.B.Length);

    public PairAlignment Best()
    {
        if (problem.A.Length > 0 && problem.B.Length > 0)
            Trace(Frontier.Borders(problem));

        return traceback?.Finish() ?? new(0, "", "", 0, 0);
    }

    /// <summary>Takes the traceback through a tile, and uses up its frontier.</summary>
    private void Trace(Frontier frontier)
    {
        if (frontier.Tile.LongerSide <= storedSide)
        {
            var cells = sweeper.Store(frontier);
            traceback ??= AffineTraceback.FromPeak(problem, cells);
            traceback?.Cross(cells);
            return;
        }

        var (checkpoints, peak) = SweepGrid(frontier);
        if (traceback is null && peak is not null)
            Trace(peak.Copy());

        for (var index = checkpoints.Count - 1; index >= 0; index--)
        {
            var checkpoint = checkpoints[index];
            if (traceback?.RestOf(checkpoint.Tile) is { } rest)
                Trace(checkpoint.Of(rest));
        }
    }

    /// <returns>What enters each tile, and what enters the first with the best local score above 0.</returns>
    private (List<Frontier> Checkpoints, Frontier? Peak) SweepGrid(Frontier frontier)
    {
        var side = Math.Max(storedSide, (frontier.Tile.LongerSide + GridSide - 1) / GridSide);
        var checkpoints = new List<Frontier>();
        var peak = (Score: 0.0, Checkpoint: default(Frontier));
        foreach (var tile in frontier.Tile.Split(side))
        {
            var part = frontier.Of(tile);
            checkpoints.Add(part.Copy());
            var score = sweeper.Sweep(part);
            if (score > peak.Score)
                peak = (score, checkpoints[^1]);
        }

        return (checkpoints, peak.Checkpoint);
    }
}
