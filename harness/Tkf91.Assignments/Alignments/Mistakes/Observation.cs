using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Formulas;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>A case as it looks once the mistakes that have been found are allowed for.</summary>
/// <param name="Case">How it counts for the mark.</param>
/// <param name="Verdict">What is still wrong.</param>
/// <param name="Expected">The log score that a solution with just those mistakes would have.</param>
/// <param name="Answer">With those mistakes undone. Null after a fault.</param>
/// <param name="Loss">Of valid rows, against <paramref name="Expected"/>.</param>
/// <param name="ScoreIsLost">See <see cref="ScoreForm.Loses"/>.</param>
internal sealed record Observation(
    AlignedCase Case,
    Verdict Verdict,
    double Expected,
    ScoredRows? Answer = null,
    double? Loss = null,
    bool ScoreIsLost = false
)
{
    /// <summary>Loose enough for single precision, and far tighter than the gap between any two mistakes.</summary>
    public const double Close = 1e-5;

    public Pair Pair => Case.Pair;

    public bool Failed => Verdict != Verdict.Passed;

    public static bool IsNear(ScoredRows answer, double logScore, double share = Close)
    {
        var allowance = share * Math.Abs(logScore) + answer.ScoreSlack;
        return double.IsFinite(logScore)
            ? Math.Abs(answer.LogScore - logScore) <= allowance
            : answer.LogScore == logScore;
    }

    /// <summary>The log score that a solution with other mistakes would have on this case.</summary>
    public double ScoreUnder(Variant variant) => new VariantAligner(variant, Pair).Score();

    public bool HasScore(double logScore, double share = Close) =>
        Answer is not null && IsNear(Answer, logScore, share);
}

internal static class Observations
{
    /// <summary>Those with a score to go by, in an order in which a wrong guess fails on its first, cheap case.</summary>
    public static List<Observation> ScoredFailuresFirst(this IEnumerable<Observation> all)
    {
        var scored = all.Where(seen => seen.Answer is not null && (!seen.ScoreIsLost || seen.Loss is not null));
        return [.. scored.OrderBy(seen => !seen.Failed).ThenBy(seen => seen.Pair.Cells)];
    }
}

/// <summary>A <see cref="Cause"/> that looks at observations.</summary>
internal sealed record Mistake(string Code, string Message, Func<Observation, bool> Shows)
{
    /// <inheritdoc cref="Cause.Rules"/>
    public IReadOnlyList<string> Rules { get; init; } = [];
}
