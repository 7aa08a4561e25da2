using System.Numerics;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Fast;

/// <summary>Counts the optimal alignments from the tied moves of each row, last row first.</summary>
internal sealed unsafe class OptimalCounter
{
    // The ways from a cell to (n, m), apart by their first column: no deletion may precede an insertion.
    private readonly BigInteger[] byInsertion;
    private readonly BigInteger[] byOther;

    public OptimalCounter(int n)
    {
        (byInsertion, byOther) = (new BigInteger[n + 1], new BigInteger[n + 1]);
        byOther[n] = 1;
    }

    /// <summary>
    /// Carries the counts from row j, whose cells are <paramref name="first"/> to <paramref name="last"/>, to row j −
    /// 1.
    /// </summary>
    public void Cross(Moves* tied, int first, int last)
    {
        BigInteger byDeletion = 0,
            byPair = 0;
        for (var i = last; i >= first; i--)
        {
            var other = Sum(byOther[i], byDeletion);
            var all = Sum(other, byInsertion[i]);
            byOther[i] = byPair;
            byInsertion[i] = (tied[i] & Moves.Left) != 0 ? all : 0;
            byPair = (tied[i] & Moves.Diagonal) != 0 ? all : 0;
            byDeletion = (tied[i] & Moves.Top) != 0 ? other : 0;
        }

        if (first > 0)
            byOther[first - 1] = byPair;
    }

    /// <summary>The count, once row 1 is crossed. In row 0 only deletions are left.</summary>
    public BigInteger Total() => byOther.Aggregate(byInsertion[0], Sum);

    // Adding 0 would copy a number of thousands of digits.
    private static BigInteger Sum(BigInteger x, BigInteger y) =>
        x.IsZero ? y
        : y.IsZero ? x
        : x + y;
}
