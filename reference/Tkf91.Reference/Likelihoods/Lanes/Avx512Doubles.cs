using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Tkf91.Reference.Likelihoods.Lanes;

/// <summary>
/// Eight doubles. The portable API compiles to AVX-512F where the CPU has it, and lets tests run these lanes anywhere.
/// </summary>
internal readonly unsafe struct Avx512Doubles : IDoubleLanes<Vector512<double>>
{
    public static int Count => 8;

    public static Vector512<double> Load(double* source) => Vector512.Load(source);

    public static void Store(double* target, Vector512<double> vector) => vector.Store(target);

    public static void StoreLowest(double* target, Vector512<double> vector) => *target = vector.ToScalar();

    public static Vector512<double> Add(Vector512<double> x, Vector512<double> y) => x + y;

    public static Vector512<double> Multiply(Vector512<double> x, Vector512<double> y) => x * y;

    public static Vector512<double> Broadcast(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> MultiplyAdd(Vector512<double> x, Vector512<double> y, Vector512<double> addend) =>
        Vector512.FusedMultiplyAdd(x, y, addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> WhereEqual(Vector512<double> letters, double* otherLetters, double* values) =>
        Vector512.ConditionalSelect(
            Vector512.Equals(letters, Load(otherLetters)),
            Load(values),
            Vector512<double>.Zero
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> Shift(Vector512<double> vector, double* entering)
    {
        var lowestLane = Vector512.Create(-1L, 0, 0, 0, 0, 0, 0, 0).AsDouble();
        var replaced = Vector512.ConditionalSelect(lowestLane, Vector512.Create(*entering), vector);
        return Vector512.Shuffle(replaced, Vector512.Create(1L, 2, 3, 4, 5, 6, 7, 0));
    }

    // An index beyond the lanes gives 0.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<double> SumsBelow(Vector512<double> vector)
    {
        var sums = Vector512.Shuffle(vector, Vector512.Create(8L, 0, 1, 2, 3, 4, 5, 6));
        sums += Vector512.Shuffle(vector, Vector512.Create(8L, 8, 0, 1, 2, 3, 4, 5));
        sums += Vector512.Shuffle(sums, Vector512.Create(8L, 8, 0, 1, 2, 3, 4, 5));
        return sums + Vector512.Shuffle(sums, Vector512.Create(8L, 8, 8, 8, 0, 1, 2, 3));
    }
}
