namespace Tkf91.Classics.Prizm;

/// <summary>How a homology curve is estimated.</summary>
public sealed record CurveSettings
{
    private const int LongestWord = 14;

    /// <summary>The letters of the first genome for each estimate, from 50 to 10,000. A block is twice that.</summary>
    public int Window { get; init; } = 500;

    /// <summary>The letters of a word, from 8 to 14. Null chooses it by the length of the second genome.</summary>
    public int? WordLength { get; init; }

    /// <summary>The most words that a round draws from a window for each level of mismatches, 10 to 1,000.</summary>
    public int Words { get; init; } = 150;

    /// <summary>From 1 to 10. Each round after the first takes its prior from the one before.</summary>
    public int Rounds { get; init; } = 3;

    /// <summary>The prior of the first round.</summary>
    public IdentityPrior Prior { get; init; } = IdentityPrior.Flat;

    /// <summary>
    /// The time is linear only while chance hits are rare, so by default at most one possible word in 64 occurs in the
    /// second genome, as far as the longest word allows.
    /// </summary>
    internal int WordLengthFor(int lengthB) =>
        WordLength ?? ((int[])[10, 12]).FirstOrDefault(length => 1 << 2 * length >= 64L * lengthB, LongestWord);

    internal void Check()
    {
        Require("letters in a window", Window, 50, 10_000);
        Require("letters in a word", WordLength ?? LongestWord, 8, LongestWord);
        Require("words for each level", Words, 10, 1000);
        Require("rounds", Rounds, 1, 10);
    }

    private static void Require(string what, int value, int least, int most)
    {
        if (value < least || value > most)
            throw new ClassicsInputException($"There must be {least} to {most:N0} {what}, not {value:N0}.");
    }
}
