using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>The weights of the columns as doubles, with each letter of the vector leaf weighing 1 alone.</summary>
internal sealed class SlabWeights
{
    // A weight further from 1 than this many bits leaves a segment no room.
    private const int MaxBits = 600;

    // What the values of a segment may gain. It is below the true room, since growth is only estimated.
    private const double BitsOfGrowth = 1400;

    private readonly double[] byColumn;
    private readonly int[] codes;

    private SlabWeights(Family family, ColumnWeights weights)
    {
        codes = family.SuffixCodes(family.LastDigit);
        OtherColumns = codes.Skip(1).Min();
        Empty = ScaledDouble.From(weights.Empty);
        byColumn = new double[family.ColumnCount];
        Divisor = WideNumber.One;
        for (var code = 0; code < byColumn.Length; code += OtherColumns)
        {
            var alone = code == 0 ? WideNumber.One : weights.ByColumn[code];
            var inverse = WideNumber.One / alone;
            Divisor *= alone.Power(codes.AsSpan().Count(code));
            for (var column = code + 1; column < code + OtherColumns; column++)
            {
                var weight = weights.ByColumn[column] * inverse;
                FitDoubles &= Math.Abs(weight.Exponent) <= MaxBits;
                byColumn[column] = weight.ToDouble();
            }
        }
    }

    /// <summary>The columns in which the vector leaf has a gap. They have the lowest numbers.</summary>
    public int OtherColumns { get; }

    public ScaledDouble Empty { get; }

    /// <summary>What the likelihood has been divided by.</summary>
    public WideNumber Divisor { get; }

    /// <summary>The longest segment that is likely to fit one exponent, from the most that one letter can gain.</summary>
    public double LikelySegment
    {
        get
        {
            var gain = 2.0;
            for (var column = OtherColumns; column < byColumn.Length; column++)
            {
                var without = byColumn[column % OtherColumns];
                if (without != 0)
                    gain = Math.Max(gain, Math.Abs(byColumn[column] / without));
            }

            return BitsOfGrowth / Math.Log2(gain);
        }
    }

    private bool FitDoubles { get; } = true;

    /// <summary>Null if there is no leaf for vectors to run along, or a weight is too extreme.</summary>
    public static SlabWeights? From(Family family, ColumnWeights weights) =>
        HasVectorLeaf(family) && new SlabWeights(family, weights) is { FitDoubles: true } result ? result : null;

    public static bool HasVectorLeaf(Family family) =>
        family.Sequences[family.LastDigit].Length > 0 && !family.Tree.Twins(family.LastDigit).Any();

    /// <summary>Writes one slab's <see cref="SegmentRun.Weights"/>. Padding repeats the last letter.</summary>
    public unsafe void Lay(double* target, SlabKernel kernel, int lettersBefore)
    {
        for (var column = 0; column < OtherColumns; column++)
        {
            var weights = new Span<double>(target + (long)column * kernel.Doubles, kernel.Doubles);
            weights[..kernel.Lanes].Fill(byColumn[column]);
            for (var cell = 0; cell < kernel.Cells; cell++)
            {
                var letter = Math.Min(lettersBefore + cell + 1, codes.Length - 1);
                weights[kernel.Slot(cell)] = byColumn[column + codes[letter]];
            }
        }
    }
}
