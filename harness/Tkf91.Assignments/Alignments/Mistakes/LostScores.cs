using Tkf91.Assignments.Alignments.Answers;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>
/// Tells an entry whose returned score underflows from one whose matrices do. Only the first still finds the right
/// rows.
/// </summary>
internal static class LostScores
{
    private const int FewestLost = 5;
    private const double LeastShareOptimal = 0.7;

    // The subnormal doubles span e^36.
    private const double FadingRange = 37;

    /// <summary>
    /// The log score from which on scores are lost while the rows stay right. Null if that is not what happens.
    /// </summary>
    public static double? Limit(IReadOnlyList<Observation> all)
    {
        var scored = all.Where(seen => seen.Answer is not null && !seen.ScoreIsLost).ToLookup(IsZero);
        var lost = scored[true].ToList();
        var kept = scored[false].ToList();
        if (lost.Count < FewestLost || kept.Count == 0)
            return null;

        // It must be the score that decides, not the length.
        var firstLost = lost.Max(seen => seen.Expected);
        var isByScore = kept.TrueForAll(seen => seen.Expected > firstLost);
        var telling = lost.FindAll(seen => seen.Pair.Cells > 0 && seen.Case.Best.RowA!.Contains('-'));
        var findsTheRows =
            telling.Count >= FewestLost
            && telling.Count(seen => seen.Verdict == AlignmentVerdicts.WrongScore) >= LeastShareOptimal * telling.Count;
        return isByScore && findsTheRows ? kept.Min(seen => seen.Expected) + FadingRange : null;
    }

    public static Mistake Cause(IReadOnlyList<Observation> all)
    {
        static bool Shows(Observation seen) => seen is { ScoreIsLost: true, Failed: false };
        var first = all.Where(seen => Shows(seen) && !seen.Case.Passed).Max(seen => seen.Expected);
        return new(
            "underflow",
            $"Only the returned score underflows, from about e^{first:0}: "
                + "the alignments are still right on long input. Return the logarithm itself, without taking exp of it. "
                + "A program then has score = \"log\" in its submission.toml.",
            Shows
        );
    }

    private static bool IsZero(Observation seen) => double.IsNegativeInfinity(seen.Answer!.LogScore);
}
