using System.Numerics;

namespace Tkf91.Reference.Numerics;

/// <summary>A constant as two doubles. The head is so short that multiplying it by a count is exact.</summary>
internal readonly record struct SplitDouble(double Head, double Tail)
{
    private const int CountBits = 21;

    public static SplitDouble From(FixedPoint arithmetic, BigInteger value)
    {
        var nearest = BitConverter.DoubleToInt64Bits(arithmetic.ToDouble(value));
        var head = BitConverter.Int64BitsToDouble(nearest >> CountBits << CountBits);
        return new(head, double.IsFinite(head) ? arithmetic.ToDouble(value - arithmetic.From(head)) : 0);
    }
}

/// <summary>
/// Adds multiples of constants with some 30 bits to spare, so that the sum rounds as the exact one does.
/// </summary>
internal struct PreciseSum
{
    private double head;
    private double tail;

    public readonly double Value => head + tail;

    public void Add(int count, SplitDouble constant)
    {
        if (count == 0)
            return;

        // Knuth's two-sum: recovers exactly what the addition rounded away.
        var term = count * constant.Head;
        var sum = head + term;
        var termAsAdded = sum - head;
        tail += head - (sum - termAsAdded) + (term - termAsAdded) + count * constant.Tail;
        head = sum;
    }
}
