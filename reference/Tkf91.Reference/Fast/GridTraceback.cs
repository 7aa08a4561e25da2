using System.Runtime.CompilerServices;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>
/// Traces the canonical alignment of the rounded weights, and has <see cref="ExactSearch"/> confirm that it is
/// exactly optimal. Then it is the canonical one: an exact tie has the same tally, so it tied on the grid too, and
/// lost.
/// </summary>
internal sealed unsafe class GridTraceback(SequencePair pair, GridWeights grid, TiledMatrix matrix)
{
    // The search follows at this distance, so that the two read a tile while it is in memory.
    private const int SearchLag = 32;

    private readonly ExactSearch search = new(pair, grid, matrix);

    /// <summary>The alignment's tally, or null if rounding may have picked the wrong alignment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tally? TryTrace(PairWeights weights, ref Traceback rows, AlignOptions options)
    {
        var h = matrix[pair.N, pair.M];
        search.Start(weights, h - grid.ErrorBound);
        var tally = default(Tally);
        var searched = rows.I + rows.J;

        while (rows.I > 0 && rows.J > 0)
        {
            var (i, j) = (rows.I, rows.J);
            if (i + j < searched - SearchLag)
            {
                options.Cancellation.ThrowIfCancellationRequested();
                if (!search.AdvanceTo(searched = i + j))
                    return null;
            }

            if (matrix[i - 1, j] == h)
            {
                rows.Take(Moves.Top);
            }
            else if (pair.MatchesEndingAt(i, j) is > 0 and var run)
            {
                run = MatchesBeforeTopTies(i, j, run, h);
                h -= pair.RunGain(i, run);
                tally += pair.RunTally(i, run);
                rows.TakePairs(run);
            }
            else if (
                h - (pair.A[i] == pair.B[j] ? pair.RunGain(i, 1) : grid.Mismatch) is var before
                && matrix.WithBorder(i - 1, j - 1) == before
            )
            {
                h = before;
                tally += weights.PairTally(pair.A[i], pair.B[j]);
                rows.Take(Moves.Diagonal);
            }
            else
            {
                // Further left the top and a mismatch only get worse, so the next chance is a match of a_i.
                do rows.Take(Moves.Left);
                while (rows.J > 1 && pair.B[rows.J] != pair.A[i]);
            }
        }

        if (rows.J == 0)
            tally += weights.BorderTally(rows.I);
        rows.TakeRestAsGaps();
        return search.AdvanceTo(0) && search.Best == tally ? tally : null;
    }

    // If the top ties at one match of a run, it ties at all earlier ones too, so most runs need a single look.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int MatchesBeforeTopTies(int i, int j, int run, int h)
    {
        var (free, tied) = (0, run);
        for (var back = run - 1; back > free; back = tied > run - 2 ? tied - 1 : (free + tied) / 2)
        {
            if (matrix[i - back - 1, j - back] == h - pair.RunGain(i, back))
                tied = back;
            else
                free = back;
        }

        return tied;
    }
}
