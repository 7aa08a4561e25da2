using Tkf91.Reference.Model;

namespace Tkf91.Workbench.Analysis;

/// <summary>
/// For two sequences, the posterior probability that a letter of one is homologous to a letter of the other. Long
/// sequences are cut into squares of several letters, each of which keeps its highest probability.
/// </summary>
internal sealed class HomologyMap
{
    private const int MostSquares = 240;
    private const int BothLeaves = 0b11;

    /// <param name="rows">An alignment of the two.</param>
    public HomologyMap(string[] rows)
    {
        Lengths = Array.ConvertAll(rows, row => AlignmentRows.WithoutGaps(row).Length);
        LettersPerSquare = Math.Max(1, (Lengths.Max() + MostSquares - 1) / MostSquares);
        Squares = new double[Lengths[0] / LettersPerSquare + 1, Lengths[1] / LettersPerSquare + 1];
    }

    public int[] Lengths { get; }

    public int LettersPerSquare { get; }

    /// <summary>By the place in the first sequence, and then in the second.</summary>
    public double[,] Squares { get; }

    public void Add(ReadOnlySpan<int> left, int leaves, double probability)
    {
        if (leaves != BothLeaves)
            return;

        ref var square = ref Squares[
            (Lengths[0] - left[0]) / LettersPerSquare,
            (Lengths[1] - left[1]) / LettersPerSquare
        ];
        square = Math.Max(square, probability);
    }
}
