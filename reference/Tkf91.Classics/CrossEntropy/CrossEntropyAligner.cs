using Tkf91.Classics.Chance;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>The best path that a search has met.</summary>
/// <param name="Score">The path's score.</param>
/// <param name="Path">The path, whose <see cref="AlignmentPath.Rows"/> are the alignment.</param>
/// <param name="Runs">The rounds of each run.</param>
public sealed record FoundAlignment(double Score, AlignmentPath Path, IReadOnlyList<IReadOnlyList<SearchRound>> Runs);

/// <summary>Aligns two sequences under any score by the cross-entropy method, after Keith and Kroese.</summary>
public static class CrossEntropyAligner
{
    /// <summary>The most letters of a sequence.</summary>
    public const int LongestSequence = 500;

    /// <summary>Settings that reach the least edit distance of sequences with up to 100 letters.</summary>
    public static SearchSettings Defaults { get; } = new(Samples: 5000, EliteShare: 0.1, Runs: 4);

    /// <summary>
    /// Searches for the path of the lowest score. The first run starts from equal probabilities, and later ones from
    /// a chain that follows equal letters. The same arguments give the same result.
    /// </summary>
    /// <param name="a">The first sequence.</param>
    /// <param name="b">The second sequence.</param>
    /// <param name="score">One of <see cref="PathScores"/>, or any other.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="startsAnywhere">Whether paths start at any node with i = 0 or j = 0, or all at (0, 0).</param>
    /// <param name="settings">Null for the <see cref="Defaults"/>.</param>
    /// <exception cref="ClassicsInputException">A sequence is too long, or a setting or a score is invalid.</exception>
    public static FoundAlignment Align(
        string a,
        string b,
        PathScore score,
        int seed,
        bool startsAnywhere = true,
        SearchSettings? settings = null
    )
    {
        settings ??= Defaults;
        settings.Check();
        CheckLengths(a, b);

        var searches = Enumerable.Range(0, settings.Runs).Select(Run).ToList();
        var best = searches.MinBy(search => search.Score);
        return new(best.Score, best.Path, [.. searches.Select(search => search.Rounds)]);

        (double Score, AlignmentPath Path, IReadOnlyList<SearchRound> Rounds) Run(int run)
        {
            var model = new PathModel(a.Length, b.Length, startsAnywhere);
            if (run > 0)
                model.Guide(a, b);

            var search = new Search<AlignmentPath>(model, path => score(a, b, path), settings);
            search.Run(new SplitMix(seed, run));
            return (search.BestScore, search.Best, search.Rounds);
        }
    }

    internal static void CheckLengths(string a, string b)
    {
        if (Math.Max(a.Length, b.Length) > LongestSequence)
        {
            throw new ClassicsInputException(
                $"The sequences have {a.Length:N0} and {b.Length:N0} letters, and the cross-entropy method takes at "
                    + $"most {LongestSequence}. Use edit-distance or global, which are exact at any such length."
            );
        }
    }
}
