using System.Runtime.CompilerServices;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>
/// Runs the recurrence on exact tallies inside a <see cref="Corridor"/>, and tells which moves tie in each cell.
/// A wide corridor is cut into segments of rows, of which one at a time is in memory.
/// </summary>
internal readonly unsafe struct CorridorTies
{
    private readonly SequencePair pair;
    private readonly PairWeights weights;
    private readonly Corridor corridor;
    private readonly AlignOptions options;
    private readonly Tally* tallies;
    private readonly Moves* moves;
    private readonly Row* rows;
    private readonly int* loadedFrom;

    public CorridorTies(
        SequencePair pair,
        PairWeights weights,
        Corridor corridor,
        int smallestSegment,
        Scratch scratch,
        AlignOptions options
    )
    {
        (this.pair, this.weights, this.corridor, this.options) = (pair, weights, corridor, options);
        var (cells, widest) = (0L, 0);
        for (var j = 0; j <= pair.M; j++)
            (cells, widest) = (cells + corridor.Width(j), Math.Max(widest, corridor.Width(j)));

        // At this size, one segment takes as much memory as the checkpoints of all the others.
        var segment = (int)
            Math.Min(cells, Math.Max(smallestSegment, Math.Sqrt((double)cells * widest * sizeof(Tally))));
        moves = scratch.Take<Moves>(segment + widest);
        rows = scratch.Take<Row>(pair.M + 1);
        tallies = scratch.Take<Tally>(pair.N + 1);
        loadedFrom = scratch.Take<int>(1);
        for (var i = corridor.First(0); i <= corridor.Last(0); i++)
            tallies[i] = weights.BorderTally(i);

        for (int j = 1, used = segment; j <= pair.M; used += corridor.Width(j++))
        {
            if (used >= segment)
            {
                (used, *loadedFrom) = (0, j);
                rows[j].Checkpoint = scratch.Take<Tally>(corridor.Width(j - 1));
                Tallies(j - 1).CopyTo(new(rows[j].Checkpoint, corridor.Width(j - 1)));
            }

            (rows[j].Offset, rows[j].SegmentStart) = (used, *loadedFrom);
            FillRow(j);
        }

        Best = tallies[pair.N];
    }

    public Tally Best { get; }

    /// <summary>
    /// The tied moves of row j ≥ 1, to be indexed by i. Rows must be asked for from the last to the first.
    /// </summary>
    public Moves* InRow(int j)
    {
        if (j < *loadedFrom)
        {
            var start = *loadedFrom = rows[j].SegmentStart;
            new Span<Tally>(rows[start].Checkpoint, corridor.Width(start - 1)).CopyTo(Tallies(start - 1));
            for (var row = start; row <= j; row++)
                FillRow(row);
        }

        return moves + rows[j].Offset - corridor.First(j);
    }

    private Span<Tally> Tallies(int j) => new(tallies + corridor.First(j), corridor.Width(j));

    // The first cell of a row lies on a path through the row before, so every cell has some way in.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillRow(int j)
    {
        if (j % 64 == 0)
            options.Checkpoint(j, pair.M);

        int first = corridor.First(j),
            last = corridor.Last(j),
            firstBefore = corridor.First(j - 1),
            lastBefore = corridor.Last(j - 1);
        var tied = moves + rows[j].Offset - first;
        var b = pair.B[j] & 3;
        var diagonal = first > firstBefore ? tallies[first - 1] : default;
        var best = default(Tally);
        for (var i = first; i <= last; i++)
        {
            var ties = i > first ? Moves.Top : Moves.None;
            if (i > firstBefore && i <= lastBefore + 1)
                Consider(diagonal + weights.PairTally(pair.A[i], b), Moves.Diagonal, ref best, ref ties);
            if (i >= firstBefore && i <= lastBefore)
                Consider(diagonal = tallies[i], Moves.Left, ref best, ref ties);
            (tallies[i], tied[i]) = (best, ties);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Consider(Tally candidate, Moves move, ref Tally best, ref Moves ties)
    {
        var order = ties == Moves.None ? 1 : weights.Compare(candidate, best);
        if (order > 0)
            (best, ties) = (candidate, move);
        else if (order == 0)
            ties |= move;
    }

    private struct Row
    {
        public int Offset;
        public int SegmentStart;

        /// <summary>In the first row of a segment: the tallies of the row before.</summary>
        public Tally* Checkpoint;
    }
}
