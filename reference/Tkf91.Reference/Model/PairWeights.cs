using System.Numerics;
using System.Runtime.CompilerServices;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Model;

/// <summary>
/// The one-matrix form of the recurrence. Dividing each cell by γ0·ζ1, and by λβ·π of every letter consumed,
/// makes gaps free and leaves five weights: one for a mismatch and one for a match of each letter.
/// <code>
/// H(0, j) = 0     H(i, 0) = ChargedDeletions(i)·log λβ
/// H(i, j) = max( H(i−1, j),  H(i−1, j−1) + weight(a_i, b_j),  H(i, j−1) )
/// </code>
/// </summary>
internal sealed class PairWeights
{
    private readonly SheetTerms terms;
    private readonly Boundary boundary;
    private readonly int[] matchClass = new int[4];

    // What a tally's counts are worth: a pair, the surplus of a match in each class, a charged deletion.
    // Holding the surplus apart keeps its digits when a match is barely better than a mismatch.
    private readonly BigInteger[] exactValues = new BigInteger[6];
    private readonly SplitDouble[] splitValues;
    private readonly double[] values;

    private readonly SplitDouble start;
    private readonly SplitDouble[] letterCosts = new SplitDouble[4];

    public PairWeights(SheetTerms terms, Boundary boundary)
    {
        (this.terms, this.boundary) = (terms, boundary);
        var math = terms.Arithmetic;
        BigInteger Weight(int a, int b) => terms.Pair(a, b) - terms.Insertion(a) - terms.Insertion(b);

        var mismatch = exactValues[0] = Weight(0, 1);
        exactValues[5] = terms.LambdaBeta;
        for (var x = 0; x < 4; x++)
        {
            var surplus = exactValues[1 + x] = Weight(x, x) - mismatch;
            matchClass[x] = Enumerable.Range(0, x + 1).First(y => terms.Sign(exactValues[1 + y] - surplus) == 0);
            Match[x] = matchClass[x] == x ? math.ToDouble(mismatch + surplus) : Match[matchClass[x]];
            letterCosts[x] = SplitDouble.From(math, terms.Insertion(x));
        }

        values = Array.ConvertAll(exactValues, math.ToDouble);
        splitValues = Array.ConvertAll(exactValues, value => SplitDouble.From(math, value));
        start = SplitDouble.From(math, terms.Gamma0 + terms.Zeta1);
        Largest = Match.Max();
    }

    public double Mismatch => values[0];

    /// <summary>By letter. Never less than <see cref="Mismatch"/>.</summary>
    public double[] Match { get; } = new double[4];

    public double Largest { get; }

    /// <summary>log λβ, which is negative.</summary>
    public double ChargedDeletion => values[5];

    public int ChargedDeletions(int leadingDeletions) =>
        boundary == Boundary.Practical ? Math.Max(leadingDeletions - 1, 0) : 0;

    public Tally BorderTally(int i) => Tally.OfChargedDeletions(ChargedDeletions(i));

    public ulong ClassUnit(int letter) => Tally.ClassUnit(matchClass[letter]);

    public Tally PairTally(int a, int b) => a == b ? Tally.OfMatches(1, ClassUnit(a)) : Tally.Mismatch;

    /// <summary>Orders two tallies by their exact scores.</summary>
    public int Compare(Tally x, Tally y) => x == y ? 0 : CompareUnequal(x, y);

    /// <param name="tally">The alignment's counts.</param>
    /// <param name="letterCounts">How often each letter occurs in the two sequences together.</param>
    public double LogScore(Tally tally, ReadOnlySpan<int> letterCounts)
    {
        var sum = new PreciseSum();
        sum.Add(1, start);
        sum.Add(tally.Pairs, splitValues[0]);
        sum.Add(tally.ChargedDeletions, splitValues[5]);
        for (var x = 0; x < 4; x++)
        {
            sum.Add(letterCounts[x], letterCosts[x]);
            sum.Add(tally.Matches(x), splitValues[1 + x]);
        }

        return sum.Value;
    }

    private int CompareUnequal(Tally x, Tally y)
    {
        var (pairs, deletions) = (x.Pairs - y.Pairs, x.ChargedDeletions - y.ChargedDeletions);
        var (m0, m1, m2, m3) = (
            x.Matches(0) - y.Matches(0),
            x.Matches(1) - y.Matches(1),
            x.Matches(2) - y.Matches(2),
            x.Matches(3) - y.Matches(3)
        );
        var (t5, t0, t1, t2, t3, t4) = (
            deletions * values[5],
            pairs * values[0],
            m0 * values[1],
            m1 * values[2],
            m2 * values[3],
            m3 * values[4]
        );
        var sum = (t0 + t5) + (t1 + t2) + (t3 + t4);
        var size = (Math.Abs(t0) + Math.Abs(t5)) + (Math.Abs(t1) + Math.Abs(t2)) + (Math.Abs(t3) + Math.Abs(t4));

        // Each term passes through at most five roundings of 1.1e-16; the constant covers underflow.
        return Math.Abs(sum) > size * 1e-15 + 1e-300 ? (sum > 0 ? 1 : -1) : ExactSign(pairs, m0, m1, m2, m3, deletions);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int ExactSign(int pairs, int m0, int m1, int m2, int m3, int deletions) =>
        terms.Sign(
            pairs * exactValues[0]
                + m0 * exactValues[1]
                + m1 * exactValues[2]
                + m2 * exactValues[3]
                + m3 * exactValues[4]
                + deletions * exactValues[5]
        );
}
