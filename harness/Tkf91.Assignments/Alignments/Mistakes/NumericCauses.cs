using Tkf91.Assignments.Alignments.Answers;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>Mistakes in the choice of arithmetic.</summary>
internal static class NumericCauses
{
    // What rounding to 24 bits can add up to over thousands of steps, as a share of the score.
    private const double FloatError = 5e-4;

    public static Mistake? Underflow(IReadOnlyList<Observation> all) =>
        Underflow(all, "double", subnormal: -708, zero: -746) ?? Underflow(all, "float", subnormal: -87, zero: -105);

    /// <summary>Named only if every score is a float, and not merely the right score rounded once at the end.</summary>
    public static Mistake? SinglePrecision(IReadOnlyList<Observation> all)
    {
        var scored = all.Where(seen =>
                !seen.ScoreIsLost && seen.Case.Given is { LogScore: var score } && double.IsFinite(score)
            )
            .ToList();
        static bool IsFloat(ScoredRows answer) =>
            Math.Abs((float)answer.LogScore - answer.LogScore)
            <= (answer.ScoreSlack < 1e-8 * Math.Abs(answer.LogScore) ? answer.ScoreSlack : 0);
        static bool IsSlight(Observation seen) =>
            seen.HasScore(seen.Expected, FloatError) && seen.Loss <= FloatError * Math.Abs(seen.Expected);

        return
            scored.TrueForAll(seen => IsFloat(seen.Case.Given!))
            && scored.Count(seen => seen.HasScore(seen.Expected, 1e-6) && !seen.HasScore(seen.Expected, 6.1e-8)) >= 10
            ? new(
                "single-precision",
                "The recurrence runs in single precision, and its rounding errors add up to more than the tolerance. Use doubles, or integers.",
                IsSlight
            )
            : null;
    }

    /// <param name="subnormal">The logarithm below which the type loses digits.</param>
    /// <param name="zero">The logarithm below which it holds nothing.</param>
    private static Mistake? Underflow(IReadOnlyList<Observation> all, string type, double subnormal, double zero)
    {
        var (far, near) = (
            all.Where(seen => seen.Expected < zero).ToList(),
            all.Where(seen => seen.Expected > subnormal && seen.Expected < 0.6 * subnormal).ToList()
        );
        var answered = far.FindAll(seen => seen.Answer is not null && seen.Pair.Cells > 0);
        bool Shows(Observation seen) =>
            seen.Failed && seen.Expected < subnormal && (seen.Answer is not null || answered.Count == 0);

        // It must be the score that decides, not the length: some input that passes is larger than one that fails.
        var isByScore = far.Exists(failed =>
            Shows(failed)
            && near.Exists(passed =>
                passed.Pair.A.Length >= failed.Pair.A.Length && passed.Pair.B.Length >= failed.Pair.B.Length
            )
        );
        if (
            !isByScore
            || 2 * far.Count(seen => seen.Failed) < far.Count
            || !near.TrueForAll(seen => seen.HasScore(seen.Expected))
            || answered.Exists(seen =>
                !seen.ScoreIsLost && double.IsFinite(seen.Answer!.LogScore) && seen.Answer.LogScore < zero
            )
        )
        {
            return null;
        }

        static int Length(Observation seen) => Math.Max(seen.Pair.A.Length, seen.Pair.B.Length);
        static bool IsRelated(Observation seen) =>
            seen.Case.Best.RowA!.Zip(seen.Case.Best.RowB!).Count(column => column.First == column.Second)
            > 0.75 * Length(seen);
        var failures = all.Where(Shows).ToList();
        var (shortest, related) = (failures.Min(Length), failures.Where(IsRelated).Min(seen => (int?)Length(seen)));
        var lengths =
            related > shortest
                ? $"about {related} letters for related sequences, and {shortest} for others"
                : $"about {shortest} letters";
        return new(
            "underflow",
            $"Probabilities underflow from {lengths}: below e^{subnormal}, a {type} loses its digits and then becomes 0. Add logarithms instead of multiplying, or rescale.",
            Shows
        );
    }
}
