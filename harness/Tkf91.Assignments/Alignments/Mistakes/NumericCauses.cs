using Tkf91.Assignments.Alignments.Answers;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Mistakes in the choice of arithmetic.</summary>
internal static class NumericCauses
{
    // What rounding to 24 bits can add up to over thousands of steps, as a share of the score.
    private const double FloatError = 5e-4;
    private const double OneRounding = 6.1e-8;
    private const int FewestRounded = 10;

    public static Mistake? Underflow(IReadOnlyList<Observation> all) =>
        Underflow(all, "double", subnormal: -708, zero: -746) ?? Underflow(all, "float", subnormal: -87, zero: -105);

    /// <summary>Named only if every score is a float, and not merely the right score rounded once at the end.</summary>
    public static Mistake? SinglePrecision(IReadOnlyList<Observation> all)
    {
        const string Message =
            "The recurrence runs in single precision, and its rounding errors add up to more than the tolerance. "
            + "Use doubles, or integers.";
        static bool IsScored(Observation seen) =>
            !seen.ScoreIsLost && seen.Case.Given is { } given && double.IsFinite(given.LogScore);
        static bool IsRoundedOften(Observation seen) =>
            seen.HasScore(seen.Expected, 1e-6) && !seen.HasScore(seen.Expected, OneRounding);
        static bool IsSlight(Observation seen) =>
            seen.HasScore(seen.Expected, FloatError) && seen.Loss <= FloatError * Math.Abs(seen.Expected);

        var scored = all.Where(IsScored).ToList();
        var isSingle =
            scored.TrueForAll(seen => IsFloat(seen.Case.Given!)) && scored.Count(IsRoundedOften) >= FewestRounded;
        return isSingle ? new("single-precision", Message, IsSlight) : null;
    }

    // A program that prints few digits cannot show that its score is a float.
    private static bool IsFloat(ScoredRows answer)
    {
        var hasEnoughDigits = answer.ScoreSlack < 1e-8 * Math.Abs(answer.LogScore);
        return Math.Abs((float)answer.LogScore - answer.LogScore) <= (hasEnoughDigits ? answer.ScoreSlack : 0);
    }

    /// <param name="subnormal">The logarithm below which the type loses digits.</param>
    /// <param name="zero">The logarithm below which it holds nothing.</param>
    private static Mistake? Underflow(IReadOnlyList<Observation> all, string type, double subnormal, double zero)
    {
        var belowZero = all.Where(seen => seen.Expected < zero).ToList();
        var justInRange = all.Where(seen => seen.Expected > subnormal && seen.Expected < 0.6 * subnormal).ToList();
        var answered = belowZero.FindAll(seen => seen.Answer is not null && seen.Pair.Cells > 0);
        bool Shows(Observation seen) =>
            seen.Failed && seen.Expected < subnormal && (seen.Answer is not null || answered.Count == 0);
        bool ReturnsTooSmallAScore(Observation seen) =>
            !seen.ScoreIsLost && double.IsFinite(seen.Answer!.LogScore) && seen.Answer.LogScore < zero;

        // It must be the score that decides, not the length: some input that passes is larger than one that fails.
        var isByScore = belowZero
            .Where(Shows)
            .Any(failed => justInRange.Exists(passed => passed.Pair.IsAsLongAs(failed.Pair)));
        var failsMost = 2 * belowZero.Count(seen => seen.Failed) >= belowZero.Count;
        var isRightInRange = justInRange.TrueForAll(seen => seen.HasScore(seen.Expected));
        if (!isByScore || !failsMost || !isRightInRange || answered.Exists(ReturnsTooSmallAScore))
            return null;

        var message =
            $"Probabilities underflow from {LengthsOf([.. all.Where(Shows)])}: below e^{subnormal}, a {type} loses its "
            + "digits and then becomes 0. Add logarithms instead of multiplying, or rescale.";
        return new("underflow", message, Shows);
    }

    private static string LengthsOf(List<Observation> failures)
    {
        var shortest = failures.Min(seen => seen.Pair.LongerLength);
        var shortestRelated = failures.Where(IsRelated).Min(seen => (int?)seen.Pair.LongerLength);
        return shortestRelated > shortest
            ? $"about {shortestRelated} letters for related sequences, and {shortest} for others"
            : $"about {shortest} letters";
    }

    private static bool IsRelated(Observation seen)
    {
        var best = seen.Case.Best;
        var matches = best.RowA!.Zip(best.RowB!).Count(column => column.First == column.Second);
        return matches > 0.75 * seen.Pair.LongerLength;
    }
}
