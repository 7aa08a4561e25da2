using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Likelihoods.Lanes;

/// <summary>Four doubles, with nothing newer than AVX.</summary>
internal readonly unsafe struct AvxDoubles : IDoubleLanes<Vector256<double>>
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
        Avx.Add(Avx.Multiply(x, y), addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> WhereEqual(Vector256<double> letters, double* otherLetters, double* values) =>
        Avx.And(Avx.CompareEqual(letters, Load(otherLetters)), Load(values));

    // AVX shuffles only within each half, so the lanes that cross come from a copy with its halves swapped.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> Shift(Vector256<double> vector, double* entering)
    {
        var replaced = Avx.Blend(vector, Avx.BroadcastScalarToVector256(entering), 1);
        var swapped = Avx.Permute2x128(replaced, replaced, 1);
        return Avx.Shuffle(replaced, swapped, 0b0101);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> SumsBelow(Vector256<double> vector)
    {
        // From a, b, c, d: 0, a, 0, c and 0, 0, a + b, a + b.
        var withinHalves = Avx.UnpackLow(Vector256<double>.Zero, vector);
        var sumsOfHalves = Avx.Add(vector, Avx.Permute(vector, 0b0101));
        return Avx.Add(withinHalves, Avx.Permute2x128(sumsOfHalves, sumsOfHalves, 0b0000_1000));
    }
}
