namespace Tkf91.Classics.Edits;

/// <summary>
/// The fewest replacements, insertions and deletions that turn one text into another. Any UTF-16 code unit counts as a
/// character. The time grows with the length times the distance, and the memory with the length.
/// </summary>
public static class EditDistance
{
    internal const int LongestText = 100_000_000;

    /// <summary>The distance alone.</summary>
    /// <exception cref="ClassicsInputException">
    /// A text has over 100 million characters, or the longer one's length times the distance is over 10¹².
    /// </exception>
    public static int Of(string a, string b)
    {
        CheckLengths(a, b);
        return DistanceSearch.Run(new EditTable(a, b)).Distance;
    }

    /// <summary>The distance, and a transcript that reaches it.</summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static EditScript Script(string a, string b)
    {
        CheckLengths(a, b);
        var table = new EditTable(a, b);
        var (distance, checkpoints) = DistanceSearch.Run(table);
        return new(distance, new EditTraceback(table, distance).Transcript(checkpoints));
    }

    private static void CheckLengths(string a, string b)
    {
        if (Math.Max(a.Length, b.Length) > LongestText)
        {
            throw new ClassicsInputException(
                $"The texts have {a.Length:N0} and {b.Length:N0} characters, and edit-distance takes at most "
                    + $"{LongestText:N0} each. Compare them in parts."
            );
        }
    }
}
