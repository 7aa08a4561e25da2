using System.Globalization;
using System.Numerics;

namespace Tkf91.Reference.Numerics;

/// <summary>
/// An exact fraction with a positive denominator. Never reduced: only a few operations are ever chained.
/// </summary>
internal readonly struct Rational(BigInteger numerator, BigInteger denominator)
{
    public static Rational Zero => new(0, 1);

    public static Rational One => new(1, 1);

    public BigInteger Numerator { get; } = numerator * denominator.Sign;

    public BigInteger Denominator { get; } = BigInteger.Abs(denominator);

    public int Sign => Numerator.Sign;

    /// <summary>Roughly the number of zero bits between the point and the first one; 0 from one upward.</summary>
    public int LeadingZeroBits => (int)Math.Max(0, Denominator.GetBitLength() - Numerator.GetBitLength());

    /// <summary>Reads text that <see cref="double.Parse(string)"/> takes as a finite number other than zero.</summary>
    public static Rational FromDecimal(string text)
    {
        var parts = text.Trim().Split('e', 'E');
        var point = parts[0].IndexOf('.');
        var exponent =
            (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0)
            - (point < 0 ? 0 : parts[0].Length - point - 1);
        var digits = BigInteger.Parse(parts[0].Replace(".", ""), CultureInfo.InvariantCulture);
        var power = BigInteger.Pow(10, Math.Abs(exponent));
        return exponent < 0 ? new(digits, power) : new(digits * power, 1);
    }

    /// <summary>The exact value of a finite double from 0 up.</summary>
    public static Rational FromBinary(double value)
    {
        if (value == 0)
            return Zero;

        var exponent = Math.ILogB(value) - 52;
        var digits = new BigInteger(Math.ScaleB(value, -exponent));
        return exponent < 0 ? new(digits, BigInteger.One << -exponent) : new(digits << exponent, 1);
    }

    public static Rational operator +(Rational x, Rational y) =>
        new(x.Numerator * y.Denominator + y.Numerator * x.Denominator, x.Denominator * y.Denominator);

    public static Rational operator -(Rational x, Rational y) => x + new Rational(-y.Numerator, y.Denominator);

    public static Rational operator *(Rational x, Rational y) =>
        new(x.Numerator * y.Numerator, x.Denominator * y.Denominator);

    public static Rational operator /(Rational x, Rational y) =>
        new(x.Numerator * y.Denominator, x.Denominator * y.Numerator);

    public static bool operator <(Rational x, Rational y) => (x - y).Sign < 0;

    public static bool operator >(Rational x, Rational y) => y < x;

    /// <summary>The nearest double. The framework's own conversion of a big integer truncates.</summary>
    public double ToDouble()
    {
        var size = BigInteger.Abs(Numerator);
        var shift = (int)(60 - size.GetBitLength() + Denominator.GetBitLength());
        var (quotient, remainder) =
            shift >= 0 ? BigInteger.DivRem(size << shift, Denominator) : BigInteger.DivRem(size, Denominator << -shift);

        // A set last bit stands for the remainder, so that the one rounding below goes the right way.
        var mantissa = (long)quotient | (remainder.IsZero ? 0L : 1L);
        return Sign * Math.ScaleB(mantissa, -shift);
    }
}
