using System.Numerics;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>Limits that tests tighten, so that short sequences meet the rounding and the seams of long ones.</summary>
internal readonly record struct Tuning(int? MaxScore = null, TileShape? Tiles = null, int? SmallestSegment = null);

/// <summary>
/// The scalar and vector paths: fill H with rounded weights, trace it back, and prove the result exact.
/// Where the proof fails, or a count is wanted, settle the cells near the optimum in exact arithmetic.
/// </summary>
internal sealed unsafe class FastAligner
{
    private const long MostBytesKept = 64 << 20;
    private const int SmallestSegment = 16 << 20;

    [ThreadStatic]
    private static FastAligner? idle;

    private readonly Scratch scratch = new();
    private readonly GridWeights grid = new();
    private readonly SequencePair pair = new();
    private readonly TiledMatrix matrix;
    private readonly GridTraceback traceback;

    private FastAligner()
    {
        matrix = new(pair, grid, scratch);
        traceback = new(pair, grid, matrix);
    }

    public static Alignment Align(
        PairWeights weights,
        string a,
        string b,
        ComputePath path,
        AlignOptions options,
        Tuning tuning = default
    )
    {
        // Taken rather than shared, since a progress callback may start another alignment on this thread.
        var aligner = idle ?? new FastAligner();
        idle = null;
        var alignment = aligner.Run(weights, a, b, path, options, tuning);
        if (aligner.scratch.Bytes <= MostBytesKept)
            idle = aligner;
        return alignment;
    }

    private Alignment Run(
        PairWeights weights,
        string a,
        string b,
        ComputePath path,
        AlignOptions options,
        Tuning tuning
    )
    {
        scratch.Reset();
        var buffer = new Span<char>(scratch.Take<char>(Traceback.BufferLength(a, b)), Traceback.BufferLength(a, b));
        var rows = new Traceback(a, b, buffer);
        BigInteger? count = options.CountOptimal ? 1 : null;
        Tally tally;

        if (a.Length == 0 || b.Length == 0 || weights.Largest <= 0)
        {
            rows.TakeRestAsGaps();
            tally = weights.BorderTally(b.Length == 0 ? a.Length : 0);
        }
        else
        {
            Fill(weights, a, b, path, options, tuning);
            if (!options.CountOptimal && traceback.TryTrace(weights, ref rows, options) is { } proven)
            {
                tally = proven;
            }
            else
            {
                rows = new Traceback(a, b, buffer);
                (tally, count) = Settle(weights, ref rows, options, tuning);
            }
        }

        Span<int> letterCounts = stackalloc int[4];
        for (var x = 0; x < 4; x++)
            letterCounts[x] = a.AsSpan().Count(Dna.Letters[x]) + b.AsSpan().Count(Dna.Letters[x]);
        return new(weights.LogScore(tally, letterCounts), rows.RowA, rows.RowB, path, count);
    }

    private void Fill(PairWeights weights, string a, string b, ComputePath path, AlignOptions options, Tuning tuning)
    {
        var maxPairs = Math.Min(a.Length, b.Length);
        var kernel = PathChoice.KernelFor(path, maxPairs);
        var tiles = tuning.Tiles ?? TileShape.For(a.Length, b.Length, kernel);
        grid.Round(weights, maxPairs, tiles.Rows, tuning.MaxScore ?? kernel.MaxScore);
        pair.Load(a, b, weights, grid, scratch);
        matrix.Fill(kernel, tiles, new Scout(pair, grid, scratch).Explore(tiles.Rows, scratch), options);
    }

    private (Tally Best, BigInteger? Count) Settle(
        PairWeights weights,
        ref Traceback rows,
        AlignOptions options,
        Tuning tuning
    )
    {
        var corridor = new Corridor(pair, grid, matrix, scratch, options);
        var ties = new CorridorTies(
            pair,
            weights,
            corridor,
            tuning.SmallestSegment ?? SmallestSegment,
            scratch,
            options
        );
        var counter = options.CountOptimal ? new OptimalCounter(pair.N) : null;
        for (var j = pair.M; j > 0; j--)
        {
            options.Cancellation.ThrowIfCancellationRequested();
            var tied = ties.InRow(j);
            counter?.Cross(tied, corridor.First(j), corridor.Last(j));
            while (rows.J == j)
                rows.Take(TieOrder.Canonical.Choose(tied[rows.I]));
        }

        rows.TakeRestAsGaps();
        return (ties.Best, counter?.Total());
    }
}
