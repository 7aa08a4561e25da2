namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>A rectangle of cells: those of A's letters from Top on, and of B's from Left on, counted from 0.</summary>
internal readonly record struct Tile(int Top, int Left, int Height, int Width)
{
    public int Bottom => Top + Height;

    public int Right => Left + Width;

    public int LongerSide => Math.Max(Height, Width);

    /// <summary>The number of its diagonals, and of its anti-diagonals.</summary>
    public int Diagonals => Height + Width - 1;

    /// <summary>Its parts of at most that side, row by row, so that each comes after all that it depends on.</summary>
    public IEnumerable<Tile> Split(int side)
    {
        for (var top = Top; top < Bottom; top += side)
        {
            for (var left = Left; left < Right; left += side)
                yield return new(top, left, Math.Min(side, Bottom - top), Math.Min(side, Right - left));
        }
    }

    /// <summary>Whether it holds the cell that pairs the i-th letter of A with the j-th of B, counted from 1.</summary>
    public bool Holds(int i, int j) => i > Top && i <= Bottom && j > Left && j <= Right;

    public Tile EndingAt(int i, int j) => this with { Height = i - Top, Width = j - Left };
}
