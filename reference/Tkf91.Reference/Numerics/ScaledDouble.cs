using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Numerics;

/// <summary>
/// mantissa·2^exponent: a double of either sign that never underflows. Arithmetic lets the mantissa drift, and
/// <see cref="Tidied"/> brings its size back to between 1 and 2. Zero has an exponent below all others.
/// </summary>
internal readonly record struct ScaledDouble(double Mantissa, long Exponent) : IWeight<ScaledDouble>
{
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;
    private const long ExponentOfZero = -(1L << 52);

    public static ScaledDouble Zero => new(0, ExponentOfZero);

    public static ScaledDouble From(WideNumber value) => value.IsZero ? Zero : new(value.Head, value.Exponent);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScaledDouble operator +(ScaledDouble x, ScaledDouble y)
    {
        var exponent = x.Exponent + AtLeastZero(y.Exponent - x.Exponent);
        var sum = x.Mantissa * PowerOfTwo(x.Exponent - exponent) + y.Mantissa * PowerOfTwo(y.Exponent - exponent);
        return new(sum, exponent);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ScaledDouble operator *(ScaledDouble x, ScaledDouble y) =>
        new(x.Mantissa * y.Mantissa, x.Exponent + y.Exponent);

    /// <summary>2^exponent, for an exponent up to 1023. It is 0 where a normal double would underflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double PowerOfTwo(long exponent) =>
        BitConverter.Int64BitsToDouble(AtLeastZero(exponent + ExponentBias) << FractionBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ScaledDouble Tidied()
    {
        if (Mantissa == 0)
            return Zero;

        var bits = BitConverter.DoubleToInt64Bits(Mantissa);
        var shift = ((bits >> FractionBits) & 0x7FF) - ExponentBias;
        return new(BitConverter.Int64BitsToDouble(bits - (shift << FractionBits)), Exponent + shift);
    }

    public double Log() => Math.Log(Mantissa) + Exponent * Math.Log(2);

    /// <summary>This number's share of a total that is not zero, and not much smaller.</summary>
    public double ShareOf(ScaledDouble total) => Mantissa / total.Mantissa * PowerOfTwo(Exponent - total.Exponent);

    // Without a branch, which would often be mispredicted.
    public static long AtLeastZero(long value) => value & ~(value >> 63);
}
