using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Numerics;

/// <summary>
/// A number as (head + tail)·2^exponent: some 100 bits of precision, and no underflow or overflow.
/// It only adds and multiplies doubles, which IEEE 754 defines to the bit, so every machine gets the same digits.
/// </summary>
internal readonly struct WideNumber : IWeight<WideNumber>
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    // A term this many bits below another cannot change their sum.
    private const int SignificantBits = 120;

    // Far beyond the range of a double, in either direction.
    private const int SaturatedExponent = 4096;

    private static readonly FixedPoint Logarithms = new(192);

    // The head's size is 0, or from 1 up to 2. The tail is at most half a unit in its last place.
    private readonly double head;
    private readonly double tail;

    private WideNumber(double head, double tail, long exponent)
    {
        this.head = head;
        this.tail = tail;
        Exponent = exponent;
    }

    public static WideNumber Zero => default;

    public static WideNumber One => new(1, 0, 0);

    /// <summary>The base-2 logarithm, rounded down. It means nothing for zero.</summary>
    public long Exponent { get; }

    public bool IsZero => head == 0;

    public bool IsNegative => head < 0;

    /// <summary>The leading 53 bits, without the exponent.</summary>
    public double Head => head;

    static WideNumber IWeight<WideNumber>.From(WideNumber value) => value;

    WideNumber IWeight<WideNumber>.Tidied() => this;

    double IWeight<WideNumber>.Log() => IsNegative ? double.NaN : PreciseLog();

    /// <summary>value·2^exponent, for a finite value from 0 up.</summary>
    public static WideNumber From(double value, long exponent)
    {
        if (value == 0)
            return Zero;

        var shift = Math.ILogB(value);
        return new(Math.ScaleB(value, -shift), 0, exponent + shift);
    }

    /// <summary>value·2^exponent.</summary>
    public static WideNumber From(Rational value, long exponent = 0)
    {
        if (value.Sign == 0)
            return Zero;
        if (value.Sign < 0)
            return -From(Rational.Zero - value, exponent);

        var shift = (int)(value.Numerator.GetBitLength() - value.Denominator.GetBitLength());
        var scaled = (value.Numerator << (SignificantBits - shift)) / value.Denominator;
        var unit = BigInteger.One << SignificantBits;
        var head = new Rational(scaled, unit).ToDouble();
        var rest = scaled - new BigInteger(Math.ScaleB(head, SignificantBits));
        return Normalized(head, new Rational(rest, unit).ToDouble(), exponent + shift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator +(WideNumber x, WideNumber y)
    {
        if (x.IsZero)
            return y;
        if (y.IsZero)
            return x;

        var exponent = Math.Max(x.Exponent, y.Exponent);
        var scaleX = PowerOfTwo(Math.Max(x.Exponent - exponent, -SignificantBits));
        var scaleY = PowerOfTwo(Math.Max(y.Exponent - exponent, -SignificantBits));
        var headX = x.head * scaleX;
        var headY = y.head * scaleY;

        // Knuth's two-sum: recovers exactly what the addition rounded away.
        var sum = headX + headY;
        var yAsAdded = sum - headX;
        var lost = headX - (sum - yAsAdded) + (headY - yAsAdded);
        return Normalized(sum, lost + (x.tail * scaleX + y.tail * scaleY), exponent);
    }

    public static WideNumber operator -(WideNumber x) => new(-x.head, -x.tail, x.Exponent);

    /// <summary>The error is some 2^−100 of the larger operand, however small the difference is.</summary>
    public static WideNumber operator -(WideNumber x, WideNumber y) => x + -y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static WideNumber operator *(WideNumber x, WideNumber y)
    {
        if (x.IsZero || y.IsZero)
            return Zero;

        // Dekker's product: halves multiply exactly, which recovers what the multiplication rounded away.
        var upperX = UpperHalf(x.head);
        var upperY = UpperHalf(y.head);
        var lowerX = x.head - upperX;
        var lowerY = y.head - upperY;
        var product = x.head * y.head;
        var lost = upperX * upperY - product + upperX * lowerY + lowerX * upperY + lowerX * lowerY;
        return Normalized(product, lost + (x.head * y.tail + x.tail * y.head), x.Exponent + y.Exponent);
    }

    /// <summary>Divides in multiple precision, which is too slow for an inner loop.</summary>
    public static WideNumber operator /(WideNumber x, WideNumber y) =>
        From(new Rational(x.Mantissa(), y.Mantissa()), x.Exponent - y.Exponent);

    public WideNumber Power(int count)
    {
        var result = One;
        var square = this;
        for (var rest = count; rest > 0; rest /= 2)
        {
            if (rest % 2 == 1)
                result *= square;
            square *= square;
        }

        return result;
    }

    /// <summary>The nearest double, which is 0 or infinity outside the range of doubles.</summary>
    public double ToDouble() => Math.ScaleB(head, (int)Math.Clamp(Exponent, -SaturatedExponent, SaturatedExponent));

    /// <summary>The natural logarithm, from the machine's own library. That of zero is −∞.</summary>
    public double Log() => Math.Log(head) + Exponent * Math.Log(2);

    /// <summary>The natural logarithm, rounded once and the same on every machine. That of zero is −∞.</summary>
    public double PreciseLog()
    {
        if (IsZero)
            return double.NegativeInfinity;

        return Logarithms.ToDouble(Logarithms.Log(Mantissa()) + Exponent * Logarithms.LogOfTwo);
    }

    private BigInteger Mantissa() => Logarithms.From(head) + Logarithms.From(tail);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WideNumber Normalized(double large, double small, long exponent)
    {
        var sum = large + small;
        if (sum == 0)
            return Zero;

        var lost = small - (sum - large);
        var shift = (BitConverter.DoubleToInt64Bits(Math.Abs(sum)) >> FractionBits) - ExponentBias;
        var scale = PowerOfTwo(-shift);
        return new(sum * scale, lost * scale, exponent + shift);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double PowerOfTwo(long exponent) =>
        BitConverter.Int64BitsToDouble((exponent + ExponentBias) << FractionBits);

    // Veltkamp's split: the leading 26 bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double UpperHalf(double value)
    {
        var spread = value * ((1 << 27) + 1);
        return spread - (spread - value);
    }
}
