using System.Runtime.CompilerServices;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Likelihoods;

/// <summary>
/// The letters of B that one column of tiles shares, laid out for <see cref="SumKernel"/>, and T along them.
/// It has room for all that a sweep reads and writes beyond either end.
/// </summary>
internal sealed unsafe class Panel : IDisposable
{
    public const int VectorsPerStep = 2;

    /// <summary>The kernel's last vector reads what its first read this many steps before.</summary>
    public const int Lag = SumKernel.Vectors - 1;

    private const double NoLetter = -1;

    private readonly SumKernel kernel;
    private readonly int maxWidth;
    private readonly AlignedDoubles memory;

    public Panel(SumKernel kernel, int maxWidth)
    {
        this.kernel = kernel;
        this.maxWidth = maxWidth;
        var steps = kernel.Steps(maxWidth);
        var stride = VectorsPerStep * kernel.Lanes;
        memory = new AlignedDoubles((Lag + steps) * stride + kernel.Rows + steps);
        Columns = memory.Start + Lag * stride;
        Edge = Columns + steps * stride + kernel.Rows;
    }

    public int Width { get; private set; }

    /// <summary>
    /// For each step, the letters that the kernel's first vector meets, and then their odds of a mismatch.
    /// Outside the panel no letter matches and those odds are 0.
    /// </summary>
    public double* Columns { get; }

    /// <summary>
    /// T in the last finished row, from the left border at 0 to the right one at <see cref="Width"/>. Zeros follow.
    /// </summary>
    public double* Edge { get; }

    /// <summary>Takes the next letters of B, and starts again from row 0, where T is 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load(ReadOnlySpan<char> letters, double mismatch)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(letters.Length, maxWidth);
        Width = letters.Length;
        var lanes = kernel.Lanes;
        var steps = kernel.Steps(Width);
        for (var step = -Lag; step < steps; step++)
        {
            var target = Columns + step * VectorsPerStep * lanes;
            for (var lane = 0; lane < lanes; lane++)
            {
                var column = step - (lanes - 1 - lane) * SumKernel.Vectors;
                var isInside = column >= 0 && column < letters.Length;
                target[lane] = isInside ? Dna.Code(letters[column]) : NoLetter;
                target[lanes + lane] = isInside ? mismatch : 0;
            }
        }

        var edge = new Span<double>(Edge, steps);
        edge.Clear();
        edge[..(Width + 1)].Fill(1);
    }

    public void Dispose() => memory.Dispose();
}
