using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Tkf91.Reference.Likelihoods.Lanes;

/// <summary>Two doubles, with nothing newer than SSE3.</summary>
internal readonly unsafe struct Sse3Doubles : IDoubleLanes<Vector128<double>>
{
    public static int Count => 2;

    public static Vector128<double> Load(double* source) => Sse2.LoadVector128(source);

    public static void Store(double* target, Vector128<double> vector) => Sse2.Store(target, vector);

    public static void StoreLowest(double* target, Vector128<double> vector) => Sse2.StoreScalar(target, vector);

    public static Vector128<double> Add(Vector128<double> x, Vector128<double> y) => Sse2.Add(x, y);

    public static Vector128<double> Multiply(Vector128<double> x, Vector128<double> y) => Sse2.Multiply(x, y);

    public static Vector128<double> Broadcast(double value) => Vector128.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> MultiplyAdd(Vector128<double> x, Vector128<double> y, Vector128<double> addend) =>
        Sse2.Add(Sse2.Multiply(x, y), addend);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> WhereEqual(Vector128<double> letters, double* otherLetters, double* values) =>
        Sse2.And(Sse2.CompareEqual(letters, Load(otherLetters)), Load(values));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<double> Shift(Vector128<double> vector, double* entering) =>
        Sse2.Shuffle(vector, Sse3.LoadAndDuplicateToVector128(entering), 0b01);

    public static Vector128<double> SumsBelow(Vector128<double> vector) =>
        Sse2.UnpackLow(Vector128<double>.Zero, vector);
}
