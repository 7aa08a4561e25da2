using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Fast.Lanes;

/// <summary>Four integers, with nothing newer than SSE3.</summary>
internal readonly unsafe struct Sse3Lanes : ILanes<Vector128<int>>
{
    public static int Count => 4;

    public static Vector128<int> Broadcast(int number) => Sse2.Shuffle(Sse2.ConvertScalarToVector128Int32(number), 0);

    public static Vector128<int> Load(int* source) => Sse2.LoadVector128(source);

    public static void Store(int* target, Vector128<int> vector) => Sse2.Store(target, vector);

    public static void StoreDecoded(int* target, Vector128<int> vector) => Store(target, vector);

    public static Vector128<int> Add(Vector128<int> x, Vector128<int> y) => Sse2.Add(x, y);

    // The integer maximum came with SSE4.1. Integers from 0 up are ordered like the floats with the same bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Max(Vector128<int> x, Vector128<int> y) =>
        Sse.Max(x.AsSingle(), y.AsSingle()).AsInt32();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Weigh(
        Vector128<int> lettersA,
        Vector128<int> lettersB,
        Vector128<int> mismatch,
        Vector128<int> surplus
    ) => Sse2.Add(mismatch, Sse2.And(surplus, Sse2.CompareEqual(lettersA, lettersB)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<int> Shift(Vector128<int> vector, int* edge)
    {
        var replaced = Sse.MoveScalar(vector.AsSingle(), Sse.LoadScalarVector128((float*)edge));
        Sse2.StoreScalar(edge, vector);
        return Sse2.Shuffle(replaced.AsInt32(), 0b00_11_10_01);
    }
}
