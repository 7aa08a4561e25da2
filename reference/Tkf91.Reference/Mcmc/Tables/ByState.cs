using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>
/// A weight for each <see cref="StarState"/>. It only multiplies and adds, so every CPU gives the same bits.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 16)]
internal readonly struct ByState(Vector256<double> afterNode, Vector128<double> others)
{
    private readonly Vector256<double> afterNode = afterNode;
    private readonly Vector128<double> others = others;

    public double this[StarState state]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Unsafe.Add(ref Unsafe.As<ByState, double>(ref Unsafe.AsRef(in this)), (int)state);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByState operator +(in ByState x, in ByState y) => new(x.afterNode + y.afterNode, x.others + y.others);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ByState operator *(in ByState x, double factor) => new(x.afterNode * factor, x.others * factor);

    /// <param name="weights">In the order of the states.</param>
    public static ByState From(ReadOnlySpan<double> weights) =>
        new(Vector256.Create(weights), Vector128.Create(weights[Vector256<double>.Count..]));
}
