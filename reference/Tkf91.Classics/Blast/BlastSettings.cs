using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Blast;

/// <summary>How to search. Start from <see cref="For"/>, and change what you need.</summary>
/// <param name="Substitutions">Whole numbers: a match and a mismatch score for DNA, or a matrix for proteins.</param>
/// <param name="WordLength">w, the length of the words that start an extension.</param>
/// <param name="Threshold">T, the least score of a protein word against a query's. Words of DNA must be equal.</param>
/// <param name="DropOff">ε. An extension stops once its score is more than this below its best.</param>
/// <param name="MinScore">S, the least score of a segment that is reported.</param>
public sealed record BlastSettings(
    Substitutions Substitutions,
    int WordLength,
    int Threshold,
    int DropOff,
    int MinScore
)
{
    /// <summary>The word length for DNA, unless the input is so large that it needs a longer one.</summary>
    public const int DnaWordLength = 11;

    /// <summary>Whether to search the reverse complement of each record of DNA too.</summary>
    public bool BothStrands { get; init; }

    /// <summary>A word that the queries give more often than this starts no extension.</summary>
    public int MaxRepeats { get; init; } = int.MaxValue;

    internal bool IsProtein => Substitutions.Alphabet is not null;

    /// <summary>
    /// Settings that suit the size of a search. The least score is one that unrelated sequences seldom reach. Chance
    /// hits grow with the product of the sizes, so words of DNA grow until there is at most one for 64 letters.
    /// </summary>
    /// <exception cref="ClassicsInputException">The scores do not suit a local search.</exception>
    public static BlastSettings For(Substitutions substitutions, long queryLetters, long databaseLetters)
    {
        var scores = new LetterScores(substitutions);
        var pairs = Math.Max(1.0, (double)queryLetters * databaseLetters);
        var minScore = scores.WithOdds(10 * pairs);
        if (substitutions.Alphabet is not null)
            return new(substitutions, WordLength: 3, Threshold: 11, DropOff: scores.WithOdds(1 << 7), minScore);

        var wordLength = DnaWordLength;
        var affordableHits = Math.Max(20_000, (queryLetters + databaseLetters) / 64);
        while (Math.ScaleB(pairs, -2 * wordLength) > affordableHits)
            wordLength++;
        return new(substitutions, wordLength, Threshold: 0, DropOff: scores.WithOdds(1 << 20), minScore);
    }

    internal void Check()
    {
        var (longest, kind) = IsProtein ? (5, "proteins") : (WordTable.MaxLength, "DNA");
        if (WordLength < 1 || WordLength > longest)
            throw new ClassicsInputException($"The word length for {kind} must be 1 to {longest}, not {WordLength}.");
        if (DropOff is < 0 or > 1_000_000)
            throw new ClassicsInputException($"The drop-off must be 0 to 1,000,000, not {DropOff}.");
        if (MinScore < 1)
            throw new ClassicsInputException($"The least score of a segment must be at least 1, not {MinScore}.");
        if (MaxRepeats < 1)
            throw new ClassicsInputException($"The most repeats of a word must be at least 1, not {MaxRepeats}.");
        if (BothStrands && IsProtein)
            throw new ClassicsInputException("A protein has no second strand.");
    }
}
