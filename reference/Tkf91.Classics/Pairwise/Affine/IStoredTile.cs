namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>A tile of which every cell is known. Rows and columns are those of the whole table.</summary>
internal interface IStoredTile
{
    Tile Tile { get; }

    /// <summary>The best scores of alignments that end in this cell with a pair, or with a gap of each kind.</summary>
    (double Pair, double Down, double Across) Entering(int i, int j);

    /// <summary>The first cell with the best score of those that end in a pair.</summary>
    (double Score, int I, int J) Peak();
}
