using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Fast.Lanes;

/// <summary>Eight integers.</summary>
internal readonly unsafe struct Avx2Lanes : ILanes<Vector256<int>>
{
    public static int Count => 8;

    public static Vector256<int> Broadcast(int number) => Vector256.Create(number);

    public static Vector256<int> Load(int* source) => Avx.LoadVector256(source);

    public static void Store(int* target, Vector256<int> vector) => Avx.Store(target, vector);

    public static void StoreDecoded(int* target, Vector256<int> vector) => Store(target, vector);

    public static Vector256<int> Add(Vector256<int> x, Vector256<int> y) => Avx2.Add(x, y);

    public static Vector256<int> Max(Vector256<int> x, Vector256<int> y) => Avx2.Max(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<int> Weigh(
        Vector256<int> lettersA,
        Vector256<int> lettersB,
        Vector256<int> mismatch,
        Vector256<int> surplus
    ) => Avx2.Add(mismatch, Avx2.And(surplus, Avx2.CompareEqual(lettersA, lettersB)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<int> Shift(Vector256<int> vector, int* edge)
    {
        // Two short shuffles, since one across the halves takes long on AMD and needs a register for its indices.
        var following = Avx2.Permute2x128(vector, Avx2.BroadcastScalarToVector256(edge), 0x21);
        Sse2.StoreScalar(edge, vector.GetLower());
        return Avx2.AlignRight(following, vector, sizeof(int));
    }
}
