using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Wavefront;

/// <summary>
/// One anti-diagonal of F(i,j) = F(i,j-1) + odds * T(i-1,j-1) and T(i,j) = T(i-1,j) + F(i,j).
/// A cell's T and F both stand for themselves times Step^exponent. T grows by less than Step from a cell to any of
/// its neighbours, so their exponents differ by at most one.
/// </summary>
internal unsafe struct Diagonal
{
    public const int StepBits = 400;

    private static readonly double Step = Math.ScaleB(1, StepBits);

    public double* A, B, Match;
    public double Mismatch;
    public double* Alive, Total, Exponent;
    public double* SideTotal, SideExponent;
    public double* CornerTotal, CornerExponent;

    public static void FillScalar(in Diagonal d, int length)
    {
        for (int k = 0; k < length; k++)
        {
            double leftExponent = d.SideExponent[k];
            double upExponent = d.SideExponent[k - 1];
            double exponent = leftExponent > upExponent ? leftExponent : upExponent;
            double left = d.Alive[k] * Factor(leftExponent, exponent);
            double up = d.SideTotal[k - 1] * Factor(upExponent, exponent);
            double corner = d.CornerTotal[k] * Factor(d.CornerExponent[k], exponent);

            double odds = d.A[k] == d.B[k] ? d.Match[k] : d.Mismatch;
            double alive = left + odds * corner;
            double total = up + alive;
            if (total >= Step)
            {
                alive /= Step;
                total /= Step;
                exponent++;
            }

            d.Alive[k] = alive;
            d.Total[k] = total;
            d.Exponent[k] = exponent;
        }
    }

    public static void FillSse3(in Diagonal d, int length)
    {
        var one = Vector128.Create(1.0);
        var step = Vector128.Create(Step);
        var down = Vector128.Create(1 / Step);
        var mismatch = Vector128.Create(d.Mismatch);
        for (int k = 0; k < length; k += 2)
        {
            var leftExponent = Sse2.LoadVector128(d.SideExponent + k);
            var upExponent = Sse2.LoadVector128(d.SideExponent + k - 1);
            var cornerExponent = Sse2.LoadVector128(d.CornerExponent + k);
            var exponent = Sse2.Max(leftExponent, upExponent);
            var left = Sse2.Multiply(Sse2.LoadVector128(d.Alive + k), Factor(leftExponent, exponent));
            var up = Sse2.Multiply(Sse2.LoadVector128(d.SideTotal + k - 1), Factor(upExponent, exponent));
            var corner = Sse2.Multiply(Sse2.LoadVector128(d.CornerTotal + k), Factor(cornerExponent, exponent));

            var same = Sse2.CompareEqual(Sse2.LoadVector128(d.A + k), Sse2.LoadVector128(d.B + k));
            var odds = Select(same, Sse2.LoadVector128(d.Match + k), mismatch);
            var alive = Sse2.Add(left, Sse2.Multiply(odds, corner));
            var total = Sse2.Add(up, alive);

            var large = Sse2.CompareGreaterThanOrEqual(total, step);
            var scale = Select(large, down, one);
            Sse2.Store(d.Alive + k, Sse2.Multiply(alive, scale));
            Sse2.Store(d.Total + k, Sse2.Multiply(total, scale));
            Sse2.Store(d.Exponent + k, Sse2.Add(exponent, Sse2.And(large, one)));
        }
    }

    public static void FillAvx(in Diagonal d, int length)
    {
        var one = Vector256.Create(1.0);
        var step = Vector256.Create(Step);
        var down = Vector256.Create(1 / Step);
        var mismatch = Vector256.Create(d.Mismatch);
        for (int k = 0; k < length; k += 4)
        {
            var leftExponent = Avx.LoadVector256(d.SideExponent + k);
            var upExponent = Avx.LoadVector256(d.SideExponent + k - 1);
            var cornerExponent = Avx.LoadVector256(d.CornerExponent + k);
            var exponent = Avx.Max(leftExponent, upExponent);
            var left = Avx.Multiply(Avx.LoadVector256(d.Alive + k), Factor(leftExponent, exponent));
            var up = Avx.Multiply(Avx.LoadVector256(d.SideTotal + k - 1), Factor(upExponent, exponent));
            var corner = Avx.Multiply(Avx.LoadVector256(d.CornerTotal + k), Factor(cornerExponent, exponent));

            var same = Avx.CompareEqual(Avx.LoadVector256(d.A + k), Avx.LoadVector256(d.B + k));
            var odds = Avx.BlendVariable(mismatch, Avx.LoadVector256(d.Match + k), same);
            var alive = Avx.Add(left, Avx.Multiply(odds, corner));
            var total = Avx.Add(up, alive);

            var large = Avx.CompareGreaterThanOrEqual(total, step);
            var scale = Avx.BlendVariable(one, down, large);
            Avx.Store(d.Alive + k, Avx.Multiply(alive, scale));
            Avx.Store(d.Total + k, Avx.Multiply(total, scale));
            Avx.Store(d.Exponent + k, Avx.Add(exponent, Avx.And(large, one)));
        }
    }

    // What brings a neighbour's value to this cell's exponent.
    private static double Factor(double from, double to) => from == to ? 1 : 1 / Step;

    private static Vector128<double> Factor(Vector128<double> from, Vector128<double> to) =>
        Select(Sse2.CompareEqual(from, to), Vector128.Create(1.0), Vector128.Create(1 / Step));

    private static Vector256<double> Factor(Vector256<double> from, Vector256<double> to) =>
        Avx.BlendVariable(Vector256.Create(1 / Step), Vector256.Create(1.0), Avx.CompareEqual(from, to));

    // The blend instruction came with SSE4.1.
    private static Vector128<double> Select(Vector128<double> mask, Vector128<double> yes, Vector128<double> no) =>
        Sse2.Or(Sse2.And(mask, yes), Sse2.AndNot(mask, no));
}
