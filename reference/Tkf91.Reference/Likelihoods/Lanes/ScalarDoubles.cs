using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Likelihoods.Lanes;

/// <summary>One double, with no vector instructions.</summary>
internal readonly unsafe struct ScalarDoubles : IDoubleLanes<double>
{
    public static int Count => 1;

    public static double Load(double* source) => *source;

    public static void Store(double* target, double vector) => *target = vector;

    public static void StoreLowest(double* target, double vector) => *target = vector;

    public static double Add(double x, double y) => x + y;

    public static double Multiply(double x, double y) => x * y;

    public static double Broadcast(double value) => value;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double MultiplyAdd(double x, double y, double addend) => x * y + addend;

    // A mask, since a branch on the letters would often be mispredicted.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double WhereEqual(double letters, double* otherLetters, double* values)
    {
        var isEqual = BitConverter.DoubleToInt64Bits(letters) == *(long*)otherLetters ? 1 : 0;
        return BitConverter.Int64BitsToDouble(*(long*)values & -isEqual);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Shift(double vector, double* entering) => *entering;

    public static double SumsBelow(double vector) => 0;
}
