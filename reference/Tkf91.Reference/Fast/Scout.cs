using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Fast;

/// <summary>
/// Finds some good alignment in linear time: it follows a diagonal, and where the letters stop agreeing it moves
/// to the next shared word. Only its scores are used, as a floor for the optimum. A poor one costs time, never
/// accuracy.
/// </summary>
internal readonly unsafe ref struct Scout
{
    private const int Window = 16;
    private const int MismatchesWhenLost = 8;
    private const int WordLength = 12;

    private readonly SequencePair pair;
    private readonly GridWeights grid;
    private readonly int hashBits;

    // The first position in B of each hashed word, for every fourth position; 0 where there is none.
    private readonly int* wordsOfB;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Scout(SequencePair pair, GridWeights grid, Scratch scratch)
    {
        (this.pair, this.grid) = (pair, grid);
        hashBits = BitOperations.Log2((uint)pair.M) + 1;
        wordsOfB = scratch.Take<int>(1 << hashBits);
        new Span<int>(wordsOfB, 1 << hashBits).Clear();
        for (var j = pair.M - WordLength; j > 0; j -= 4)
            wordsOfB[Hash(pair.B + j)] = j;
    }

    /// <summary>
    /// For the start of each block of rows: a cell of that row, and what the alignment found earns after it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Waypoint* Explore(int blockRows, Scratch scratch)
    {
        var blocks = (pair.M - 1) / blockRows + 1;
        var route = new Route(
            pair,
            grid,
            blockRows,
            scratch.Take<Waypoint>(blocks),
            stackalloc int[Route.WeightTableLength]
        );

        // Starting past the first letters, which stay unpaired, means that no leading deletion is charged.
        int i = 2,
            j = 2;
        while (true)
        {
            var (left, length) = (Math.Min(pair.N - i, pair.M - j) + 1, 0);
            while (length + Window <= left && Mismatches(i + length, j + length) < MismatchesWhenLost)
                length += Window;

            if (FindAnchor(i + length, j + length) is not var (nextI, nextJ))
            {
                route.Pair(i, j, left);
                return route.Finish();
            }

            route.Pair(i, j, Math.Min(nextI - i, nextJ - j));
            (i, j) = (nextI, nextJ);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (int I, int J)? FindAnchor(int fromI, int fromJ)
    {
        for (var i = fromI; i + 2 * Window <= pair.N; i++)
        {
            var j = wordsOfB[Hash(pair.A + i)];
            if (
                j >= fromJ & SequencePair.Word(pair.A + i) == SequencePair.Word(pair.B + j)
                && Mismatches(i, j) + Mismatches(i + Window, j + Window) < MismatchesWhenLost
                && j + Window <= pair.M
            )
            {
                return (i, j);
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Mismatches(int i, int j)
    {
        const ulong Ones = 0x0101_0101_0101_0101;
        static ulong Differing(ulong codes) => (codes | (codes >> 1) | (codes >> 2)) & Ones;

        var perByte =
            Differing(SequencePair.Word(pair.A + i) ^ SequencePair.Word(pair.B + j))
            + Differing(SequencePair.Word(pair.A + i + 8) ^ SequencePair.Word(pair.B + j + 8));
        return (int)((perByte * Ones) >> 56);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Hash(byte* codes) =>
        (int)(
            ((SequencePair.Word(codes) + 8 * SequencePair.Word(codes + WordLength - 8)) * 0x9E37_79B9_7F4A_7C15)
            >> (64 - hashBits)
        );
}
