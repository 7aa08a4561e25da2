using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>The memory of a <see cref="SlabShape"/>, and the order in which a <see cref="SlabKernel"/> fills it.</summary>
internal sealed unsafe class SlabTable(SlabShape shape, SlabKernel kernel, SlabWeights weights) : IDisposable
{
    private readonly AlignedDoubles values = new((long)shape.StoredSegments * kernel.Doubles, isZeroed: false);
    private readonly AlignedDoubles exponents = new((long)shape.StoredSegments);
    private readonly AlignedDoubles edges = new(2 * (long)shape.EdgeCount(kernel), isZeroed: false);
    private readonly AlignedDoubles slabWeights = new((long)weights.OtherColumns * kernel.Doubles);

    private readonly long planeSize = (long)shape.PlaneSize;
    private readonly long lag = (long)shape.Lag;
    private readonly long[] strides = Array.ConvertAll(shape.Strides, stride => (long)stride);

    /// <summary>The likelihood, or null if the values grow too fast for this kernel's segments.</summary>
    public WideNumber? Fill(TreeOptions options)
    {
        var slabs = shape.SlabCount(kernel);
        var lastSlot = 0;
        for (var slab = 0; slab < slabs; slab++)
        {
            var lettersBefore = slab * kernel.Cells;
            weights.Lay(slabWeights.Start, kernel, lettersBefore);
            lastSlot = kernel.Slot(Math.Min(kernel.Cells, shape.VectorLetters - lettersBefore) - 1);
            var run = new SegmentRun
            {
                Values = values.Start,
                Exponents = (long*)exponents.Start,
                Weights = slabWeights.Start,
                ReadsFar = lag > Wavefront.SegmentsInCache,
                IsFirstSlab = slab == 0,
                Origin = weights.Empty,
                LastSlot = lastSlot,
            };

            var wavefront = new Wavefront(shape.PlaneCount, planeSize, options);
            var fits = wavefront.Run(
                (plane, first, end) => FillStripe(run, plane, first, end),
                share => options.Progress?.Report((slab + share) / slabs)
            );
            if (!fits)
                return null;
        }

        // The last plane lies at the very start.
        var exponent = ((long*)exponents.Start)[planeSize - 1];
        if (exponent == ScaledDouble.Zero.Exponent)
            return WideNumber.Zero;

        return WideNumber.From(values.Start[(planeSize - 1) * kernel.Doubles + lastSlot], exponent) * weights.Divisor;
    }

    public void Dispose()
    {
        values.Dispose();
        exponents.Dispose();
        edges.Dispose();
        slabWeights.Dispose();
    }

    private bool FillStripe(SegmentRun run, int plane, long first, long end)
    {
        var runLength = shape.Axes[^1].Length;
        var sources = new Source[1 << shape.Axes.Length];
        fixed (int* codes = shape.Axes[^1])
        fixed (Source* listed = sources)
        {
            run.Codes = codes;
            for (var start = first - first % runLength; start < end; start += runLength)
            {
                // The list starts with the step in which no leaf gives a letter.
                var count = ListSources(sources, plane, start);
                run.Sources = listed + 1;
                run.SourcesAtZero = count - 1;
                run.SourceCount = 2 * count - 1;
                run.SegmentOfZero = (shape.PlaneCount - 1 - plane) * lag + start;
                run.First = (int)Math.Max(0, first - start);
                run.End = (int)Math.Min(runLength, end - start);
                run.Edges = shape.SlabCount(kernel) > 1 ? (ScaledDouble*)edges.Start + plane * planeSize + start : null;
                if (!kernel.Fill(run))
                    return false;
            }
        }

        return true;
    }

    // Gives the number of steps that leave the last axis alone. As many follow them that do not.
    private int ListSources(Source[] sources, int plane, long start)
    {
        var count = 1;
        for (var axis = 0; axis < shape.Axes.Length - 1; axis++)
        {
            var letters = axis == 0 ? plane : (int)(start / strides[axis] % shape.Axes[axis].Length);
            if (letters == 0)
                continue;

            var offset = axis == 0 ? lag : -strides[axis];
            var code = shape.Axes[axis][letters];
            for (var index = 0; index < count; index++)
                sources[count + index] = new(sources[index].Offset + offset, sources[index].FixedColumn + code, 0);
            count *= 2;
        }

        // Backwards, so that the segment that was filled just before is needed last.
        for (var index = 0; index < count; index++)
            sources[2 * count - 1 - index] = new(sources[index].Offset - 1, sources[index].FixedColumn, RunMask: -1);
        return count;
    }
}
