namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>
/// All that the cells computed so far pass on to the rest of a tile. A cell reads one entry of each of the three lists,
/// and writes its own results in their place. So what enters a tile turns into what leaves it.
/// </summary>
/// <param name="Tile">The cells that it feeds.</param>
/// <param name="Diagonal">For each diagonal, from the lower left on: its last cell's best score.</param>
/// <param name="Down">For each column: the best score with which a gap enters its next cell.</param>
/// <param name="Across">The same for each row.</param>
internal sealed record Frontier(Tile Tile, Memory<double> Diagonal, Memory<double> Down, Memory<double> Across)
{
    /// <summary>What row 0 and column 0 pass on to the whole table.</summary>
    public static Frontier Borders(PairProblem problem)
    {
        var tile = new Tile(0, 0, problem.A.Length, problem.B.Length);
        var firstDash = problem.Gaps.Of(1);
        return new(
            tile,
            Listed(tile.Diagonals, diagonal => Border(Math.Abs(diagonal - (tile.Height - 1)))),
            Listed(tile.Width, column => Border(column + 1) - firstDash),
            Listed(tile.Height, row => Border(row + 1) - firstDash)
        );

        double Border(int letters) => problem.IsLocal ? 0 : -problem.Gaps.Of(letters);
    }

    /// <summary>The entries of a part of the tile. They are shared, not copied.</summary>
    public Frontier Of(Tile part) =>
        new(
            part,
            Diagonal.Slice(part.Left - Tile.Left + Tile.Bottom - part.Bottom, part.Diagonals),
            Down.Slice(part.Left - Tile.Left, part.Width),
            Across.Slice(part.Top - Tile.Top, part.Height)
        );

    public Frontier Copy() => new(Tile, Diagonal.ToArray(), Down.ToArray(), Across.ToArray());

    private static double[] Listed(int count, Func<int, double> entry) => [.. Enumerable.Range(0, count).Select(entry)];
}
