using System.Runtime.CompilerServices;

namespace Tkf91.Reference.Fast.Lanes;

/// <summary>One integer. Without branches, because which candidate wins a cell is close to random.</summary>
internal readonly unsafe struct ScalarLanes : ILanes<int>
{
    public static int Count => 1;

    public static int Broadcast(int number) => number;

    public static int Load(int* source) => *source;

    public static void Store(int* target, int vector) => *target = vector;

    public static void StoreDecoded(int* target, int vector) => Store(target, vector);

    public static int Add(int x, int y) => x + y;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Max(int x, int y)
    {
        var lead = x - y;
        return x - (lead & (lead >> 31));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Weigh(int lettersA, int lettersB, int mismatch, int surplus) =>
        mismatch + (surplus & (((lettersA ^ lettersB) - 1) >> 31));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Shift(int vector, int* edge)
    {
        var entering = *edge;
        *edge = vector;
        return entering;
    }
}
