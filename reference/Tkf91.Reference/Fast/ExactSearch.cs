using System.Runtime.CompilerServices;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>
/// Finds the exactly best tally, searching back from (n, m) through the cells within the error bound of the grid's
/// best. An alignment's last pair can move to the last letters that suit it at no loss, so only such alignments are
/// followed. That is why a plateau of a billion ties is crossed on one line.
/// </summary>
internal sealed unsafe class ExactSearch(SequencePair pair, GridWeights grid, TiledMatrix matrix)
{
    private const int WorkPerLetter = 256;

    // Sorted by anti-diagonal and then by i. The last is expanded next, when every way into it is known.
    private readonly Node[] frontier = new Node[512];
    private int count;
    private long workLeft;
    private PairWeights weights = null!;
    private int firstMatchOfB1;

    public Tally? Best { get; private set; }

    /// <param name="exact">The weights.</param>
    /// <param name="floor">The lowest grid score that an exactly optimal alignment can have.</param>
    public void Start(PairWeights exact, int floor)
    {
        (weights, count, Best, workLeft) = (exact, 0, null, (long)WorkPerLetter * (pair.N + pair.M));
        firstMatchOfB1 = new ReadOnlySpan<byte>(pair.A + 1, pair.N).IndexOf(pair.B[1]) + 1;
        Reach(pair.N, pair.M, floor, default);
    }

    /// <summary>
    /// Expands every node with i + j ≥ <paramref name="antiDiagonal"/>. False if there are too many near ties to go on.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AdvanceTo(int antiDiagonal)
    {
        while (count > 0 && frontier[count - 1].AntiDiagonal >= antiDiagonal)
        {
            if (--workLeft < 0 || count + 4 > frontier.Length)
                return false;

            var node = frontier[--count];
            Expand(node.I, node.AntiDiagonal - node.I, node.Needed, node.Tally);
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Expand(int i, int j, int needed, Tally tally)
    {
        if (needed <= grid.Origin + grid.Largest)
            Finish(i, tally);
        if (i == 0 || j == 1)
            return;

        if (grid.Mismatch == 0)
        {
            for (byte x = 0; x < 4; x++)
                MatchLast(x, i, j, needed, tally);
            return;
        }

        // Since a mismatch gains something, a_i and b_j are not both left out.
        if (matrix[i - 1, j - 1] >= needed - grid.Mismatch)
            Reach(i - 1, j - 1, needed - grid.Mismatch, tally + Tally.Mismatch);
        if (matrix[i - 1, j] >= needed)
            MatchLast(pair.B[j], i, j, needed, tally);
        if (matrix[i, j - 1] >= needed)
            MatchLast(pair.A[i], i, j, needed, tally);
    }

    // Makes the last x of each prefix the last pair. Finish deals with b_1.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MatchLast(byte x, int i, int j, int needed, Tally tally)
    {
        i = SequencePair.LastOf(x, pair.A, i);
        j = SequencePair.LastOf(x, pair.B, j);
        if (i > 0 && j > 1 && matrix[i, j] >= needed)
            Reach(i, j, needed, tally);
    }

    // Adds a cell to the frontier, after sliding back over any matches that end in it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reach(int i, int j, int needed, Tally tally)
    {
        var run = pair.MatchesEndingAt(i, j);
        var node = new Node(
            ((long)(i + j - 2 * run) << 32) + i - run,
            needed - pair.RunGain(i, run),
            tally + pair.RunTally(i, run)
        );

        var place = count;
        while (place > 0 && frontier[place - 1].Key > node.Key)
            place--;

        if (place > 0 && frontier[place - 1].Key == node.Key)
        {
            if (weights.Compare(node.Tally, frontier[place - 1].Tally) > 0)
                frontier[place - 1] = node;
            return;
        }

        for (var later = count++; later > place; later--)
            frontier[later] = frontier[later - 1];
        frontier[place] = node;
    }

    // Of the first i letters of A, b_1 takes none, or the first, or its first match: any later one costs more
    // deletions.
    private void Finish(int i, Tally tally)
    {
        Offer(tally);
        if (i > 0 && grid.Mismatch > 0 && firstMatchOfB1 != 1)
            Offer(tally + Tally.Mismatch);
        if (firstMatchOfB1 > 0 && firstMatchOfB1 <= i)
            Offer(tally + pair.RunTally(firstMatchOfB1, 1) + weights.BorderTally(firstMatchOfB1 - 1));
    }

    private void Offer(Tally tally)
    {
        if (Best is not { } best || weights.Compare(tally, best) > 0)
            Best = tally;
    }

    /// <param name="Key">i + j in the upper half, i in the lower.</param>
    /// <param name="Needed">The grid score that the rest of the alignment must reach.</param>
    /// <param name="Tally">The columns from this cell to (n, m).</param>
    private readonly record struct Node(long Key, int Needed, Tally Tally)
    {
        public int AntiDiagonal => (int)(Key >> 32);

        public int I => (int)Key;
    }
}
