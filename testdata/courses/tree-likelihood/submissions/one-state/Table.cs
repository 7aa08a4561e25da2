namespace OneState;

/// <summary>
/// The table over all prefixes, with a border of zeros before each axis. A row runs along the last leaf.
/// </summary>
public sealed class Table
{
    private readonly string[] leaves;
    private readonly double[] weights;
    private readonly int[] strides;
    private readonly int size = 1;

    public Table(string[] leaves, double[] weights)
    {
        this.leaves = leaves;
        this.weights = weights;
        strides = new int[leaves.Length];
        for (var leaf = leaves.Length - 1; leaf >= 0; leaf--)
        {
            strides[leaf] = size;
            size *= leaves[leaf].Length + 2;
        }
    }

    // What underflows on the way is far too small to matter beside a total above 1e-280.
    public double LogTotal(double start)
    {
        var total = InDoubles(start);
        return total > 1e-280 ? Math.Log(total) : WithExponents(start);
    }

    private double InDoubles(double start)
    {
        var values = new double[size];
        var last = Symbols(leaves[^1]);
        values[strides.Sum()] = start;
        foreach (var (first, steps) in Rows(0, 1, [(0, 0)]))
        {
            var row = values.AsSpan(first, last.Length);
            foreach (var (back, column) in steps.AsSpan(1))
            {
                var earlier = values.AsSpan(first - back - 1, last.Length + 1);
                var own = weights.AsSpan(5 * column, 5);
                for (var j = 0; j < row.Length; j++)
                    row[j] += own[0] * earlier[j + 1] + own[last[j]] * earlier[j];
            }

            for (var j = 1; j < row.Length; j++)
                row[j] += weights[last[j]] * row[j - 1];
        }

        return values[^1];
    }

    private double WithExponents(double start)
    {
        var values = new (double Mantissa, int Exponent)[size];
        var last = Symbols(leaves[^1]);
        values[strides.Sum()] = (start, 0);
        foreach (var (first, steps) in Rows(0, 1, [(0, 0)]))
        {
            for (var j = 0; j < last.Length; j++)
            {
                foreach (var (back, column) in steps)
                {
                    if (back > 0)
                        Add(ref values[first + j], weights[5 * column], values[first + j - back]);
                    Add(ref values[first + j], weights[5 * column + last[j]], values[first + j - back - 1]);
                }
            }
        }

        return Math.Log(values[^1].Mantissa) + values[^1].Exponent * Math.Log(2);
    }

    private static void Add(
        ref (double Mantissa, int Exponent) sum,
        double weight,
        (double Mantissa, int Exponent) value
    )
    {
        var term = weight * value.Mantissa;
        if (term == 0)
            return;

        var own = value.Exponent + Math.ILogB(term);
        var exponent = sum.Mantissa == 0 ? own : Math.Max(sum.Exponent, own);
        sum = (
            Math.ScaleB(sum.Mantissa, sum.Exponent - exponent) + Math.ScaleB(term, value.Exponent - exponent),
            exponent
        );
    }

    // Each row's first cell, with the steps of the other leaves. The first step is the one that takes no letter.
    private IEnumerable<(int First, (int Back, int Column)[] Steps)> Rows(
        int leaf,
        int first,
        (int Back, int Column)[] steps
    )
    {
        if (leaf == leaves.Length - 1)
        {
            yield return (first, steps);
            yield break;
        }

        var symbols = Symbols(leaves[leaf]);
        for (var i = 0; i < symbols.Length; i++)
        {
            var longer = new (int Back, int Column)[i == 0 ? steps.Length : 2 * steps.Length];
            for (var index = 0; index < longer.Length; index++)
            {
                var (back, column) = steps[index % steps.Length];
                longer[index] =
                    index < steps.Length ? (back, 5 * column) : (back + strides[leaf], 5 * column + symbols[i]);
            }

            foreach (var row in Rows(leaf + 1, first + (i + 1) * strides[leaf], longer))
                yield return row;
        }
    }

    private static int[] Symbols(string letters) => [0, .. letters.Select(letter => "ACGT".IndexOf(letter) + 1)];
}
