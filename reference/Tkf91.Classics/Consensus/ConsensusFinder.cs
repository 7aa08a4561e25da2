using Tkf91.Classics.Chance;
using Tkf91.Classics.CrossEntropy;

namespace Tkf91.Classics.Consensus;

/// <summary>The best consensus that a search has met.</summary>
/// <param name="Cost">The sum of its edit distances to the sequences.</param>
/// <param name="Consensus">Its letters.</param>
/// <param name="LowerBound">No consensus costs less, so one that costs this much is optimal.</param>
/// <param name="Runs">The rounds of each run.</param>
public sealed record FoundConsensus(
    int Cost,
    string Consensus,
    int LowerBound,
    IReadOnlyList<IReadOnlyList<SearchRound>> Runs
);

/// <summary>Finds a string with a least summed edit distance to some sequences, by the cross-entropy method.</summary>
public static class ConsensusFinder
{
    /// <summary>The most letters of a sequence.</summary>
    public const int LongestSequence = 200;

    /// <summary>The most letters of all sequences together, and the most sequences.</summary>
    public const int MostLetters = 4000;

    private const int MostKinds = 32;

    // A sequence that a run leans on counts as so many.
    private const int Lean = 3;

    /// <summary>Settings that almost always reach the optimum where exhaustive search can tell it.</summary>
    public static SearchSettings Defaults { get; } = new(Samples: 2000, EliteShare: 0.05, Runs: 5);

    /// <summary>
    /// Runs the method several times, and improves each result by single edits. It is never worse than the best of
    /// the sequences themselves, and the same arguments give the same result.
    /// </summary>
    /// <param name="sequences">At least one. Any may be empty.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="settings">Null for the <see cref="Defaults"/>. The runs end early at the lower bound.</param>
    /// <exception cref="ClassicsInputException">There are too many letters, or a setting is invalid.</exception>
    public static FoundConsensus Find(IReadOnlyList<string> sequences, int seed, SearchSettings? settings = null)
    {
        settings ??= Defaults;
        settings.Check();
        Check(sequences);

        var alphabet = AlphabetOf(sequences);
        var cost = new SummedDistance(sequences);
        var bound = cost.LowerBound();
        var central = sequences.Distinct().OrderBy(cost.Of).ToList();
        var best = Descent.From(central[0], alphabet, cost);
        var runs = new List<IReadOnlyList<SearchRound>>();
        do
        {
            // Runs from the same counts tend to end in the same trap, so each later one leans on one sequence.
            var leanedOn = Enumerable.Repeat(central[Math.Max(0, runs.Count - 1) % central.Count], Lean);
            var examples = runs.Count == 0 ? sequences : leanedOn;
            var search = new Search<string>(new LetterModel(sequences, alphabet, examples), Score, settings);
            search.Run(new SplitMix(seed, runs.Count));
            runs.Add(search.Rounds);

            var found = Descent.From(search.Best, alphabet, cost);
            best = cost.Of(found) <= cost.Of(best) ? found : best;
        } while (runs.Count < settings.Runs && cost.Of(best) > bound);

        return new(cost.Of(best), best, bound, runs);

        double Score(string candidate) => cost.Of(candidate);
    }

    /// <summary>One run of the method with nothing added, as students write it.</summary>
    internal static Search<string> PlainRun(IReadOnlyList<string> sequences, int seed, SearchSettings settings)
    {
        var cost = new SummedDistance(sequences);
        var model = new LetterModel(sequences, AlphabetOf(sequences), examples: sequences);
        var search = new Search<string>(model, candidate => cost.Of(candidate), settings);
        search.Run(new SplitMix(seed));
        return search;
    }

    /// <summary>The four bases for DNA, and otherwise the letters that occur, since no other can help.</summary>
    internal static string AlphabetOf(IReadOnlyList<string> sequences)
    {
        var letters = string.Concat(string.Concat(sequences).Distinct().Order());
        return letters.All("ACGT".Contains) ? "ACGT" : letters;
    }

    internal static void Check(IReadOnlyList<string> sequences)
    {
        if (sequences.Count == 0)
            throw new ClassicsInputException("A consensus needs at least one sequence.");

        var longest = sequences.Max(sequence => sequence.Length);
        var letters = sequences.Sum(sequence => (long)sequence.Length);
        if (longest > LongestSequence || Math.Max(letters, sequences.Count) > MostLetters)
        {
            throw new ClassicsInputException(
                $"The {sequences.Count:N0} sequences have {letters:N0} letters, and the longest has {longest:N0}. "
                    + $"A consensus takes at most {LongestSequence} letters in one sequence, {MostLetters:N0} in all, "
                    + $"and {MostLetters:N0} sequences. Use centre-star, which finds the most central of them."
            );
        }

        if (AlphabetOf(sequences).Length is > MostKinds and var kinds)
            throw new ClassicsInputException($"The sequences have {kinds} kinds of letter; at most {MostKinds} work.");
    }
}
