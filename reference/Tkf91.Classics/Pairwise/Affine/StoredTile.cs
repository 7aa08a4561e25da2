using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Pairwise.Affine;

/// <summary>Keeps what enters each cell of a tile, one anti-diagonal after another.</summary>
internal sealed class StoredTile<T>(PairProblem problem) : IStoredTile
    where T : unmanaged, INumber<T>
{
    // For each anti-diagonal, where its cell in the tile's first column is, or would be.
    private readonly List<int> offsets = [];
    private T[] diagonals = [];
    private T[] downs = [];
    private T[] acrosses = [];
    private double origin;
    private int filled;

    public Tile Tile { get; private set; }

    public void Begin(Tile tile, double scoreOfZero)
    {
        (Tile, origin, filled) = (tile, scoreOfZero, 0);
        offsets.Clear();
        var cells = tile.Height * tile.Width;
        if (diagonals.Length < cells)
            (diagonals, downs, acrosses) = (new T[cells], new T[cells], new T[cells]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(int firstColumn, Span<T> diagonal, Span<T> down, Span<T> across, int count)
    {
        offsets.Add(filled - firstColumn);
        diagonal[..count].CopyTo(diagonals.AsSpan(filled));
        down[..count].CopyTo(downs.AsSpan(filled));
        across[..count].CopyTo(acrosses.AsSpan(filled));
        filled += count;
    }

    public (double Pair, double Down, double Across) Entering(int i, int j)
    {
        var cell = Place(i, j);
        return (Paired(i, j), Score(downs[cell]), Score(acrosses[cell]));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Score, int I, int J) Peak()
    {
        var peak = (Score: double.NegativeInfinity, I: 0, J: 0);
        for (var i = Tile.Top + 1; i <= Tile.Bottom; i++)
        {
            for (var j = Tile.Left + 1; j <= Tile.Right; j++)
            {
                if (Paired(i, j) > peak.Score)
                    peak = (Paired(i, j), i, j);
            }
        }

        return peak;
    }

    private double Paired(int i, int j) =>
        Score(diagonals[Place(i, j)]) + problem.Substitutions[problem.A[i - 1], problem.B[j - 1]];

    private int Place(int i, int j) => offsets[i - Tile.Top + j - Tile.Left - 2] + j - Tile.Left - 1;

    private double Score(T lane) => origin + double.CreateTruncating(lane);
}
