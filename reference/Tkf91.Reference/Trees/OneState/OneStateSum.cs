using Tkf91.Reference.Fast;
using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees.Cells;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>Sums by the one-state recursion, in the fastest way that is accurate for the input.</summary>
internal static class OneStateSum
{
    public static double LogLikelihood(Family family, TreeOptions options)
    {
        var path = PathChoice.Resolve(options.Path);
        var kernels = SlabKernel.UpTo(path);
        var shape = new SlabShape(family);
        if (options.Band is null && path != ComputePath.Exact)
            CheckSize(family, shape, kernels[^1]);

        var weights = ColumnWeights.Of(family);
        if (path == ComputePath.Exact)
            return Plain<WideNumber>(family, weights, options);
        if (options.Band is not null)
            return Plain<ScaledDouble>(family, weights, options);

        double Sum(ColumnWeights columns) =>
            Vectorized(family, shape, kernels, columns, options)?.Log()
            ?? Plain<ScaledDouble>(family, columns, options);

        var logLikelihood = Sum(weights);
        var isAccurate = options.AcceptsRounding || Rounding.IsHarmless(family, weights, logLikelihood, Sum);
        return isAccurate ? logLikelihood : Precise(family, weights, options);
    }

    /// <summary>Null if no kernel can hold the values.</summary>
    public static WideNumber? Vectorized(
        Family family,
        SlabShape shape,
        SlabKernel[] kernels,
        ColumnWeights columns,
        TreeOptions options
    )
    {
        if (SlabWeights.From(family, columns) is not { } weights)
            return null;

        // A kernel is too wide if the next one holds all letters in one segment too, or if it is likely to overflow.
        var likelySegment = weights.LikelySegment;
        bool IsUseful(SlabKernel kernel) =>
            kernel.Lanes == 1
            || (kernel.Cells < 2 * shape.VectorLetters && Math.Min(kernel.Cells, shape.VectorLetters) <= likelySegment);

        foreach (var kernel in kernels.Where(IsUseful).Where(kernel => shape.Bytes(kernel) <= Limits.MaxBytes))
        {
            using var table = new SlabTable(shape, kernel, weights);
            if (table.Fill(options) is { } likelihood)
                return likelihood;
        }

        return null;
    }

    private static void CheckSize(Family family, SlabShape shape, SlabKernel narrowest)
    {
        var terms = family.CellCount * Math.Pow(2, family.Sequences.Count(sequence => sequence.Length > 0));
        var work = new Work(family.CellCount, terms, shape.Bytes(narrowest));
        Limits.CheckWork(family, work, Limits.VectorTerms, Limits.Advice(isBanded: false));
    }

    private static double Precise(Family family, ColumnWeights weights, TreeOptions options)
    {
        try
        {
            return Plain<WideNumber>(family, weights, options);
        }
        catch (Tkf91InputException error) when (error.IsBeyondLimit)
        {
            throw new Tkf91InputException(
                "these sequences are so nearly independent on this tree that doubles cannot hold the sum. "
                    + $"With more digits, {error.Message}"
            );
        }
    }

    private static double Plain<T>(Family family, ColumnWeights weights, TreeOptions options)
        where T : unmanaged, IWeight<T> => Table.LogTotal(family, new OneStateRule<T>(family, weights), options);
}
