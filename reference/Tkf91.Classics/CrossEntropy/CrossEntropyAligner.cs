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

    /// <summary>Settings that almost always reach the least edit distance for up to 100 letters.</summary>
    public static SearchSettings Defaults { get; } = new(Samples: 5000, EliteShare: 0.1, Runs: 6);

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
    /// <param name="lowerBound">No path scores less, so no further run is made once one has reached it.</param>
    /// <exception cref="ClassicsInputException">A sequence is too long, or a setting or a score is invalid.</exception>
    public static FoundAlignment Align(
        string a,
        string b,
        PathScore score,
        int seed,
        bool startsAnywhere = true,
        SearchSettings? settings = null,
        double lowerBound = double.NegativeInfinity
    )
    {
        settings ??= Defaults;
        settings.Check();
        CheckLengths(a, b);

        var (bestScore, bestPath) = (double.PositiveInfinity, default(AlignmentPath));
        var runs = new List<IReadOnlyList<SearchRound>>();
        do
        {
            var model = new PathModel(a.Length, b.Length, startsAnywhere);
            if (runs.Count > 0)
                model.Guide(a, b);

            var search = new Search<AlignmentPath>(model, path => score(a, b, path), settings);
            search.Run(new SplitMix(seed, runs.Count));
            runs.Add(search.Rounds);
            if (search.BestScore < bestScore)
                (bestScore, bestPath) = (search.BestScore, search.Best);
        } while (runs.Count < settings.Runs && bestScore > lowerBound);

        return new(bestScore, bestPath, runs);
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
