using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.OneState;

namespace Tkf91.Reference.Benchmarks;

/// <summary>
/// The one-state recursion as one would first write it: plain doubles, two planes, and a loop over the sets of leaves
/// in every cell. It has no defence against underflow beyond a factor of 4 for each letter, so its input must be short.
/// </summary>
internal sealed class PlainOneState
{
    private readonly int[][] codes;
    private readonly double[] weights;
    private readonly double empty;
    private readonly int[] offsets;
    private readonly int planeSize = 1;

    public PlainOneState(Family family)
    {
        var columns = ColumnWeights.Of(family);
        codes = [.. family.Leaves.Select(family.SuffixCodes)];
        empty = columns.Empty.ToDouble();
        weights = new double[family.ColumnCount];
        for (var column = 0; column < weights.Length; column++)
        {
            var letters = family.Leaves.Count(leaf => family.LetterIn(column, leaf) != Family.Gap);
            weights[column] = columns.ByColumn[column].ToDouble() * Math.Pow(4, letters);
        }

        // Leaf 0 numbers the planes. Each other axis starts with a border of zeros.
        var strides = new int[codes.Length];
        for (var leaf = codes.Length - 1; leaf > 0; leaf--)
        {
            strides[leaf] = planeSize;
            planeSize *= codes[leaf].Length + 1;
        }

        offsets =
        [
            .. Enumerable
                .Range(0, 1 << codes.Length)
                .Select(set => strides.Where((_, leaf) => ((set >> leaf) & 1) != 0).Sum()),
        ];
    }

    public double LogLikelihood()
    {
        var previous = new double[planeSize];
        var current = new double[planeSize];
        var columns = new int[offsets.Length];
        for (var letters = 0; letters < codes[0].Length; letters++)
        {
            (previous, current) = (current, previous);
            columns[1] = codes[0][letters];
            Fill(leaf: 1, start: 0, isOrigin: letters == 0, columns, previous, current);
        }

        return Math.Log(current[^1]) - codes.Sum(leaf => leaf.Length - 1) * Math.Log(4);
    }

    private void Fill(int leaf, int start, bool isOrigin, int[] columns, double[] previous, double[] current)
    {
        var bit = 1 << leaf;
        for (var letters = 0; letters < codes[leaf].Length; letters++)
        {
            var cell = start + (letters + 1) * offsets[bit];
            for (var set = 0; set < bit; set++)
                columns[bit + set] = columns[set] + codes[leaf][letters];

            if (leaf < codes.Length - 1)
            {
                Fill(leaf + 1, cell, isOrigin && letters == 0, columns, previous, current);
                continue;
            }

            var sum = isOrigin && letters == 0 ? empty : 0;
            for (var set = 1; set < columns.Length; set += 2)
                sum += weights[columns[set]] * previous[cell - offsets[set]];
            for (var set = 2; set < columns.Length; set += 2)
                sum += weights[columns[set]] * current[cell - offsets[set]];
            current[cell] = sum;
        }
    }
}
