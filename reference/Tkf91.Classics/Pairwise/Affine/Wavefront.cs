using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Pairwise.Affine;

internal interface IWavefront
{
    /// <inheritdoc cref="Sweeper.Sweep"/>
    double Sweep(Frontier frontier);

    /// <inheritdoc cref="Sweeper.Store"/>
    IStoredTile Store(Frontier frontier);
}

/// <summary>
/// Computes a tile by anti-diagonals, whose cells do not depend on each other. It holds the frontier in lanes of
/// type T, arranged so that the entries of one anti-diagonal lie side by side: the rows from the bottom up, and the
/// even diagonals apart from the odd.
/// </summary>
internal sealed class Wavefront<T>(PairProblem problem, int side) : IWavefront
    where T : unmanaged, INumber<T>, IMinMaxValue<T>
{
    private readonly T[][] diagonals = [Lanes.Padded<T>(side), Lanes.Padded<T>(side)];
    private readonly T[] down = Lanes.Padded<T>(side);
    private readonly T[] across = Lanes.Padded<T>(side);
    private readonly PairScores<T> pairs = new(problem, side);
    private readonly StoredTile<T> stored = new(problem);

    public double Sweep(Frontier frontier)
    {
        var origin = Load(frontier);
        var best = Run(frontier.Tile, origin, isStored: false);
        Save(frontier, origin);
        return problem.IsLocal ? origin + double.CreateTruncating(best) : 0;
    }

    public IStoredTile Store(Frontier frontier)
    {
        var origin = Load(frontier);
        stored.Begin(frontier.Tile, origin);
        Run(frontier.Tile, origin, isStored: true);
        return stored;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private T Run(Tile tile, double origin, bool isStored)
    {
        pairs.Begin(tile);
        var cells = new Recurrence<T>(problem, zero: T.CreateSaturating(-origin));
        for (var sum = 0; sum < tile.Diagonals; sum++)
        {
            // The anti-diagonal's lowest cell, with its row counted from the bottom.
            var row = Math.Max(0, tile.Height - 1 - sum);
            var column = Math.Max(0, sum - (tile.Height - 1));
            var count = Math.Min(tile.Height - row, tile.Width - column);
            var diagonal = diagonals[(row + column) & 1].AsSpan((row + column) >> 1);
            if (isStored)
                stored.Add(column, diagonal, down.AsSpan(column), across.AsSpan(row), count);

            cells.Advance(pairs.Along(row, column, count), diagonal, down.AsSpan(column), across.AsSpan(row), count);
        }

        return cells.Best;
    }

    /// <returns>The score that 0 stands for. Doubles are not moved, which would round fractions.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Load(Frontier frontier)
    {
        ReadOnlySpan<double> scores = frontier.Diagonal.Span;
        var origin = typeof(T) == typeof(double) ? 0 : scores[frontier.Tile.Height - 1];
        for (var index = 0; index < scores.Length; index++)
            diagonals[index & 1][index >> 1] = Lanes.From<T>(scores[index] - origin);

        scores = frontier.Down.Span;
        for (var index = 0; index < scores.Length; index++)
            down[index] = Lanes.From<T>(scores[index] - origin);

        scores = frontier.Across.Span;
        for (var index = 0; index < scores.Length; index++)
            across[index] = Lanes.From<T>(scores[^(index + 1)] - origin);

        return origin;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Save(Frontier frontier, double origin)
    {
        var scores = frontier.Diagonal.Span;
        for (var index = 0; index < scores.Length; index++)
            scores[index] = origin + double.CreateTruncating(diagonals[index & 1][index >> 1]);

        scores = frontier.Down.Span;
        for (var index = 0; index < scores.Length; index++)
            scores[index] = origin + double.CreateTruncating(down[index]);

        scores = frontier.Across.Span;
        for (var index = 0; index < scores.Length; index++)
            scores[^(index + 1)] = origin + double.CreateTruncating(across[index]);
    }
}
