using System.Globalization;

namespace Tkf91.Reference.Trees;

/// <summary>
/// How large a computation on a tree may be. Each limit is checked before the work starts. Those on time count the
/// terms that are added, so they are the same on every machine.
/// </summary>
internal static class Limits
{
    public const int Leaves = 20;

    /// <summary>Nine sequences that each have all four letters form 1,953,125 columns.</summary>
    public const int Columns = 2_000_000;

    public const int ChainStates = 100_000;
    public const int InnerStates = 500;
    public const double VectorTerms = 1e12;
    public const double ScalarTerms = 3e10;

    public const string FewerSequences = "use fewer sequences";

    /// <summary>A machine or a container with little memory has a lower limit.</summary>
    public static double MaxBytes { get; } = Math.Min(3e9, 0.75 * GC.GetGCMemoryInfo().TotalAvailableMemoryBytes);

    public static void CheckLeaves(int leaves)
    {
        if (leaves > Leaves)
            throw TooLarge($"the tree has {leaves} leaves", $"{Leaves}", FewerSequences);
    }

    public static void CheckColumns(string[] sequences, double columns)
    {
        if (columns > Columns)
        {
            var size = $"{sequences.Length} sequences form {Count(columns)} different columns";
            throw TooLarge(size, Count(Columns), "use at most 9 sequences");
        }
    }

    public static void CheckWork(Family family, Work work, double maxTerms, string advice)
    {
        var table = $"{Describe(family)} need {Count(work.Cells)} cells";
        if (work.Terms > maxTerms)
            throw TooLarge($"{table} and {Count(work.Terms)} terms", $"{Count(maxTerms)} terms", advice);
        if (work.Bytes > MaxBytes)
            throw TooLarge($"{table} and {Gigabytes(work.Bytes)} of memory", Gigabytes(MaxBytes), advice);
    }

    /// <summary>What to try when the cells are too many.</summary>
    public static string Advice(bool isBanded) =>
        isBanded
            ? "use fewer, shorter or more closely related sequences"
            : "use a band (--band) if the sequences are related, or else fewer or shorter ones";

    public static Tkf91InputException TooLarge(string size, string limit, string advice) =>
        new($"{size}, and the limit is {limit}; {advice}.") { IsBeyondLimit = true };

    public static string Describe(Family family)
    {
        var lengths = family.Sequences.Select(sequence => sequence.Length).ToArray();
        var range = lengths.Min() == lengths.Max() ? $"{lengths[0]}" : $"{lengths.Min()} to {lengths.Max()}";
        return $"{lengths.Length} sequences of {range} letters";
    }

    public static string Count(double count) =>
        count.ToString(count < 1e7 ? "N0" : "0.#e0", CultureInfo.InvariantCulture);

    private static string Gigabytes(double bytes) =>
        (bytes / 1e9).ToString(bytes < 1e11 ? "0.0#" : "N0", CultureInfo.InvariantCulture) + " GB";
}

/// <summary>The size of one computation.</summary>
internal readonly record struct Work(double Cells, double Terms, double Bytes);
