using System.Numerics;
using System.Runtime.CompilerServices;

namespace Tkf91.Classics.Pairwise.Affine;

internal static class Lanes
{
    /// <summary>A list from any of whose entries a whole vector can be read.</summary>
    public static T[] Padded<T>(int count) => new T[count + Vector<T>.Count];

    /// <summary>A score that is known to fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T From<T>(double score)
        where T : INumber<T> =>
        typeof(T) == typeof(double)
            ? T.CreateTruncating(score)
            : T.CreateTruncating(double.ConvertToIntegerNative<int>(score));
}
