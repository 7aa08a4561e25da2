using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Fast.Lanes;

/// <summary>
/// Eight floats, since AVX has no integer arithmetic at this width. Whole numbers up to 2^24 add exactly.
/// </summary>
internal readonly unsafe struct AvxLanes : ILanes<Vector256<float>>
{
    public static int Count => 8;

    public static int MaxScore => 1 << 24;

    public static int Encode(int number) => BitConverter.SingleToInt32Bits(number);

    public static int Decode(int bits) => Sse.ConvertToInt32(Sse2.ConvertScalarToVector128Int32(bits).AsSingle());

    public static Vector256<float> Broadcast(int number) => Vector256.Create((float)number);

    public static Vector256<float> Load(int* source) => Avx.LoadVector256((float*)source);

    public static void Store(int* target, Vector256<float> vector) => Avx.Store((float*)target, vector);

    public static void StoreDecoded(int* target, Vector256<float> vector) =>
        Avx.Store(target, Avx.ConvertToVector256Int32(vector));

    public static Vector256<float> Add(Vector256<float> x, Vector256<float> y) => Avx.Add(x, y);

    public static Vector256<float> Max(Vector256<float> x, Vector256<float> y) => Avx.Max(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Weigh(
        Vector256<float> lettersA,
        Vector256<float> lettersB,
        Vector256<float> mismatch,
        Vector256<float> surplus
    ) => Avx.Add(mismatch, Avx.And(surplus, Avx.CompareEqual(lettersA, lettersB)));

    // AVX rotates only within each half, so the two lanes that wrapped around then trade places.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<float> Shift(Vector256<float> vector, int* edge)
    {
        var rotated = Avx.Permute(Avx.Blend(vector, Avx.BroadcastScalarToVector256((float*)edge), 1), 0b00_11_10_01);
        Sse.StoreScalar((float*)edge, vector.GetLower());
        return Avx.Blend(rotated, Avx.Permute2x128(rotated, rotated, 1), 0b1000_1000);
    }
}
