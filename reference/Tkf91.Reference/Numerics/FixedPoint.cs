using System.Collections.Concurrent;
using System.Numerics;

namespace Tkf91.Reference.Numerics;

/// <summary>
/// Arithmetic on integers that stand for multiples of 2^-bits. It uses no floating point,
/// so it gives the same digits on every machine. Exp and Log are right but for their last 30 bits.
/// </summary>
internal sealed class FixedPoint
{
    // Its series is the slowest of all to converge, and few precisions occur.
    private static readonly ConcurrentDictionary<int, BigInteger> LogsOfTwo = new();

    private readonly int bits;

    public FixedPoint(int bits)
    {
        this.bits = bits;
        One = BigInteger.One << bits;
        LogOfTwo = LogsOfTwo.GetOrAdd(bits, _ => LogNearOne(One << 1));
    }

    public BigInteger One { get; }

    public BigInteger LogOfTwo { get; }

    public BigInteger From(Rational value) => (value.Numerator << bits) / value.Denominator;

    public double ToDouble(BigInteger value) => new Rational(value, One).ToDouble();

    /// <summary>The value of a double that has no bits beyond this precision.</summary>
    public BigInteger From(double value)
    {
        var exponent = value == 0 ? 0 : Math.ILogB(value) - 52;
        return new BigInteger(Math.ScaleB(value, -exponent)) << (bits + exponent);
    }

    public BigInteger Multiply(BigInteger x, BigInteger y) => (x * y) >> bits;

    public BigInteger Divide(BigInteger x, BigInteger y) => (x << bits) / y;

    /// <summary>e^-x, for x ≥ 0.</summary>
    public BigInteger ExpOfNegative(Rational x)
    {
        var (halvings, rest) = BigInteger.DivRem(From(x), LogOfTwo);
        if (halvings > bits)
            return BigInteger.Zero;

        BigInteger sum = One,
            term = One;
        for (var k = 1; !term.IsZero; k++)
        {
            term = Multiply(term, rest) / k;
            sum += k % 2 == 0 ? term : -term;
        }

        return sum >> (int)halvings;
    }

    public BigInteger Log(BigInteger x)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(x);
        var doublings = (int)(3 * x).GetBitLength() - bits - 2;
        return LogNearOne(x >> doublings) + doublings * LogOfTwo;
    }

    public BigInteger Log(Rational x) => Log(x.Numerator << bits) - Log(x.Denominator << bits);

    // log x = 2·(z + z³/3 + z⁵/5 + …) with z = (x − 1)/(x + 1).
    private BigInteger LogNearOne(BigInteger x)
    {
        var power = Divide(BigInteger.Abs(x - One), x + One);
        var square = Multiply(power, power);
        var sum = BigInteger.Zero;
        for (var k = 1; !power.IsZero; k += 2, power = Multiply(power, square))
            sum += power / k;
        return x < One ? -2 * sum : 2 * sum;
    }
}
