using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Wavefront;

/// <summary>One anti-diagonal. Its cells do not depend on each other, so they can go through vectors.</summary>
internal unsafe struct Diagonal
{
    public double* Current;
    public double* Top;
    public double* Corner;
    public double* A;
    public double* B;
    public double* Match;
    public double Mismatch;

    /// <summary>Two bits a cell, four cells a byte: the low half says that the top wins, the high half that the corner beats the left.</summary>
    public byte* Choices;

    public static void FillScalar(in Diagonal d, int length)
    {
        for (var k = 0; k < length; k++)
        {
            var corner = d.Corner[k] + (d.A[k] == d.B[k] ? d.Match[k] : d.Mismatch);
            var best = d.Current[k] = double.MaxNative(double.MaxNative(d.Top[k], d.Top[k + 1]), corner);
            var bits = (d.Top[k] == best ? 1 : 0) | (corner == best ? 16 : 0);
            d.Choices[k / 4] = (byte)((k % 4 == 0 ? 0 : d.Choices[k / 4]) | (bits << (k % 4)));
        }
    }

    public static void FillSse3(in Diagonal d, int length)
    {
        var mismatch = Sse3.MoveAndDuplicate(Vector128.CreateScalar(d.Mismatch));
        for (var k = 0; k < length; k += 4)
            d.Choices[k / 4] = (byte)(TwoCells(d, k, mismatch) | (TwoCells(d, k + 2, mismatch) << 2));
    }

    public static void FillAvx(in Diagonal d, int length)
    {
        var mismatch = Vector256.Create(d.Mismatch);
        for (var k = 0; k < length; k += 4)
        {
            var same = Avx.CompareEqual(Avx.LoadVector256(d.A + k), Avx.LoadVector256(d.B + k));
            var corner = Avx.Add(Avx.LoadVector256(d.Corner + k), Avx.BlendVariable(mismatch, Avx.LoadVector256(d.Match + k), same));
            var top = Avx.LoadVector256(d.Top + k);
            var best = Avx.Max(Avx.Max(top, Avx.LoadVector256(d.Top + k + 1)), corner);
            Avx.Store(d.Current + k, best);
            d.Choices[k / 4] = (byte)(Avx.MoveMask(Avx.CompareEqual(top, best)) | (Avx.MoveMask(Avx.CompareEqual(corner, best)) << 4));
        }
    }

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
    private static int TwoCells(in Diagonal d, int k, Vector128<double> mismatch)
    {
        var same = Sse2.CompareEqual(Sse2.LoadVector128(d.A + k), Sse2.LoadVector128(d.B + k));
        var gain = Sse2.Or(Sse2.And(same, Sse2.LoadVector128(d.Match + k)), Sse2.AndNot(same, mismatch));
        var corner = Sse2.Add(Sse2.LoadVector128(d.Corner + k), gain);
        var top = Sse2.LoadVector128(d.Top + k);
        var best = Sse2.Max(Sse2.Max(top, Sse2.LoadVector128(d.Top + k + 1)), corner);
        Sse2.Store(d.Current + k, best);
        return Sse2.MoveMask(Sse2.CompareEqual(top, best)) | (Sse2.MoveMask(Sse2.CompareEqual(corner, best)) << 4);
    }
}
