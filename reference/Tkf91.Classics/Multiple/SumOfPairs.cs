namespace Tkf91.Classics.Multiple;

/// <summary>The multiple alignment of least cost, from a table with one dimension for each sequence.</summary>
public static class SumOfPairs
{
    /// <summary>The limit on the table: the product of n + 1 over the lengths n.</summary>
    public const long MostCells = 100_000_000;

    /// <summary>The limit on the columns that are tried: the product of 2n + 1 over the lengths n.</summary>
    public const long MostSteps = 2_000_000_000;

    /// <summary>Empty sequences add no dimension, so their number has a limit of its own.</summary>
    public const int MostSequences = 20;

    /// <summary>Aligns sequences of any characters but '-'.</summary>
    /// <exception cref="ClassicsInputException">There are none, or the table would be beyond a limit.</exception>
    public static MultipleAlignment Align(IReadOnlyList<string> sequences, IProgress<double>? progress = null)
    {
        MultipleAlignment.CheckSequences(sequences);
        var cells = sequences.Aggregate(1.0, (product, sequence) => product * (sequence.Length + 1));
        if (cells > MostCells || Steps(sequences) > MostSteps || sequences.Count > MostSequences)
        {
            throw new ClassicsInputException(
                $"{sequences.Count:N0} sequences of up to {sequences.Max(one => one.Length):N0} letters are too much "
                    + "for sum-of-pairs, which reaches three of 460 letters, four of 99 or five of 35; use centre-star."
            );
        }

        var table = new PrefixTable(sequences);
        table.Fill(progress);
        return new(table.Cost, table.TraceBack());
    }

    internal static double Steps(IReadOnlyList<string> sequences) =>
        sequences.Aggregate(1.0, (product, sequence) => product * (2.0 * sequence.Length + 1));
}
