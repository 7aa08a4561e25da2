using System.Numerics;

namespace Tkf91.Reference.Trees.Chain;

/// <summary>Adds up the posterior probability of each column of one alignment.</summary>
internal sealed class ColumnSupport
{
    private readonly List<int> columns;

    // By leaf and letters left: the column that holds the next letter.
    private readonly int[][] columnOfLetter;
    private readonly double[] sums;

    /// <param name="family">The sequences.</param>
    /// <param name="columns">For each column, a bit for each leaf with a letter in it.</param>
    public ColumnSupport(Family family, List<int> columns)
    {
        this.columns = columns;
        sums = new double[columns.Count];
        var backwards = Enumerable.Range(0, columns.Count).Reverse();
        columnOfLetter =
        [
            .. family.Leaves.Select(leaf =>
                backwards.Where(column => Has(columns[column], leaf)).Prepend(-1).ToArray()
            ),
        ];
    }

    public double[] Probabilities => Array.ConvertAll(sums, sum => Math.Min(sum, 1));

    /// <inheritdoc cref="ColumnPosterior.Listener"/>
    public void Add(ReadOnlySpan<int> left, int leaves, double probability)
    {
        var first = BitOperations.TrailingZeroCount(leaves);
        var column = columnOfLetter[first][left[first]];
        if (columns[column] != leaves)
            return;

        for (var leaf = first + 1; leaf < left.Length; leaf++)
        {
            if (Has(leaves, leaf) && columnOfLetter[leaf][left[leaf]] != column)
                return;
        }

        sums[column] += probability;
    }

    private static bool Has(int leaves, int leaf) => ((leaves >> leaf) & 1) != 0;
}
