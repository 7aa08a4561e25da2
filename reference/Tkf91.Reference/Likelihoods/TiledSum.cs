using System.Runtime.CompilerServices;
using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// Computes T(n, m) of <see cref="PairOdds"/> in plain doubles, one column of square tiles after another. Each tile
/// has one power of two as its scale, taken from its first corner. No T in the tile is smaller than that corner, so
/// none underflows, and <see cref="TileRange"/> keeps the tile so small that none overflows.
/// </summary>
internal sealed unsafe class TiledSum : IDisposable
{
    private readonly SumKernel kernel;
    private readonly int side;
    private readonly int length;
    private readonly int paddedLength;
    private readonly Panel panel;
    private readonly AlignedDoubles rows;

    // By strip and slot. The rows that pad the last strip come after every real row, so they change none.
    private readonly double* letters;
    private readonly double* surplus;
    private readonly double* f;

    // For each row of tiles: a stored F stands for itself times two to this power.
    private readonly long[] scales;

    private TiledSum(SumKernel kernel, int side, int length)
    {
        this.kernel = kernel;
        this.side = side;
        this.length = length;
        paddedLength = (length + kernel.Rows - 1) / kernel.Rows * kernel.Rows;
        scales = new long[(length + side - 1) / side];
        panel = new Panel(kernel, side);
        rows = new AlignedDoubles(3 * paddedLength);
        letters = rows.Start;
        surplus = letters + paddedLength;
        f = surplus + paddedLength;
    }

    /// <summary>T(n, m), or null if the odds are so large that even a tile of one strip could overflow.</summary>
    public static WideNumber? Total(PairOdds odds, string a, string b, SumKernel kernel, AlignOptions options)
    {
        var side = TileRange.Side(odds.Largest, Math.Max(a.Length, b.Length), kernel.Rows);
        if (side == 0)
            return null;

        using var sum = new TiledSum(kernel, side, a.Length);
        sum.LoadRows(a, odds.Surplus);
        for (var left = 0; left < b.Length; left += side)
        {
            options.Checkpoint(left, b.Length);
            sum.panel.Load(b.AsSpan(left, Math.Min(side, b.Length - left)), odds.Mismatch);
            sum.SweepPanel();
        }

        return sum.LastColumnTotal();
    }

    public void Dispose()
    {
        panel.Dispose();
        rows.Dispose();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadRows(string a, double[] surplusByLetter)
    {
        for (var row = 0; row < length; row++)
        {
            var letter = Dna.Code(a[row]);
            var place = Place(row);
            letters[place] = letter;
            surplus[place] = surplusByLetter[letter];
        }
    }

    private void SweepPanel()
    {
        var edgeScale = 0L;
        for (var tile = 0; tile < scales.Length; tile++)
        {
            var top = tile * side;
            var bottom = Math.Min(top + side, paddedLength);
            var scale = edgeScale + Math.ILogB(panel.Edge[0]) - TileRange.CornerExponent;
            Rescale(panel.Edge, panel.Width + 1, edgeScale - scale);
            Rescale(f + top, bottom - top, scales[tile] - scale);
            edgeScale = scale;
            scales[tile] = scale;
            for (var row = top; row < bottom; row += kernel.Rows)
                kernel.Sweep(letters + row, surplus + row, f + row, panel);
        }
    }

    // T(n, m) = 1 + Σ F(i, m), which leaves out the padding.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private WideNumber LastColumnTotal()
    {
        var total = WideNumber.One;
        for (var tile = 0; tile < scales.Length; tile++)
        {
            var bottom = Math.Min((tile + 1) * side, length);
            var sum = 0.0;
            for (var row = tile * side; row < bottom; row++)
                sum += f[Place(row)];
            total += WideNumber.From(sum, scales[tile]);
        }

        return total;
    }

    // A strip's rows are a power of two.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Place(int row)
    {
        var rowInStrip = row & (kernel.Rows - 1);
        return row - rowInStrip + kernel.Slot(rowInStrip);
    }

    // In two halves, since neighbouring scales can differ by more than the exponent of one double.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Rescale(double* values, int count, long doublings)
    {
        // Only an F that is still 0 can be further from its new scale than this.
        var bounded = (int)Math.Max(doublings, -2000);
        var first = Math.ScaleB(1, bounded / 2);
        var second = Math.ScaleB(1, bounded - bounded / 2);
        for (var k = 0; k < count; k++)
            values[k] = values[k] * first * second;
    }
}
