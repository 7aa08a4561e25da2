using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Likelihoods.Lanes;

/// <summary>Four doubles, with AVX2 and the fused multiply-add that came with it.</summary>
internal readonly unsafe struct Avx2Doubles : IDoubleLanes<Vector256<double>>
{
    public static int Count => 4;

    public static Vector256<double> Load(double* source) => Avx.LoadVector256(source);

    public static void Store(double* target, Vector256<double> vector) => Avx.Store(target, vector);

    public static void StoreLowest(double* target, Vector256<double> vector) =>
        Sse2.StoreScalar(target, vector.GetLower());

    public static Vector256<double> Add(Vector256<double> x, Vector256<double> y) => Avx.Add(x, y);

    public static Vector256<double> Multiply(Vector256<double> x, Vector256<double> y) => Avx.Multiply(x, y);

    public static Vector256<double> Broadcast(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> MultiplyAdd(Vector256<double> x, Vector256<double> y, Vector256<double> addend) =>
        Fma.MultiplyAdd(x, y, addend);

    // Comparing as integers leaves the floating-point units to the arithmetic.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> WhereEqual(Vector256<double> letters, double* otherLetters, double* values)
    {
        var isEqual = Avx2.CompareEqual(letters.AsInt64(), Avx.LoadVector256((long*)otherLetters));
        return Avx.And(isEqual.AsDouble(), Load(values));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Shift(Vector256<double> vector, double* entering)
    {
        var replaced = Avx.Blend(vector, Avx.BroadcastScalarToVector256(entering), 1);
        return Avx2.Permute4x64(replaced, 0b00_11_10_01);
    }

    public static Vector256<double> SumsBelow(Vector256<double> vector) => AvxDoubles.SumsBelow(vector);
}
