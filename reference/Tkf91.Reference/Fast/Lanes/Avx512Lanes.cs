using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Fast.Lanes;

/// <summary>Sixteen integers.</summary>
internal readonly unsafe struct Avx512Lanes : ILanes<Vector512<int>>
{
    public static int Count => 16;

    public static bool HasSpareRegisters => true;

    public static Vector512<int> Broadcast(int number) => Vector512.Create(number);

    public static Vector512<int> Load(int* source) => Avx512F.LoadVector512(source);

    public static void Store(int* target, Vector512<int> vector) => Avx512F.Store(target, vector);

    public static void StoreDecoded(int* target, Vector512<int> vector) => Store(target, vector);

    public static Vector512<int> Add(Vector512<int> x, Vector512<int> y) => Avx512F.Add(x, y);

    public static Vector512<int> Max(Vector512<int> x, Vector512<int> y) => Avx512F.Max(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<int> Weigh(
        Vector512<int> lettersA,
        Vector512<int> lettersB,
        Vector512<int> mismatch,
        Vector512<int> surplus
    ) => Avx512F.BlendVariable(mismatch, Avx512F.Add(mismatch, surplus), Avx512F.CompareEqual(lettersA, lettersB));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<int> Shift(Vector512<int> vector, int* edge)
    {
        var shifted = Avx512F.AlignRight32(Vector512.Create(*edge), vector, 1);
        *edge = vector.ToScalar();
        return shifted;
    }
}
