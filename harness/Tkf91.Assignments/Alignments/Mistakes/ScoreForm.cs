using Tkf91.Assignments.Alignments.Answers;

namespace Tkf91.Assignments.Alignments.Mistakes;

/// <summary>What a solution returns in place of the natural logarithm.</summary>
/// <param name="Factor">On the logarithm. Null for the probability itself.</param>
/// <param name="Mistake">Null for the right form.</param>
internal sealed record ScoreForm(double? Factor, string? Mistake)
{
    public static ScoreForm Right { get; } = new(1, null);

    public static IReadOnlyList<ScoreForm> All { get; } =
    [
        Right,
        new(null, "The score is the probability itself. Return its natural logarithm."),
        new(1 / Math.Log(10), "The score is a logarithm to base 10. Return the natural logarithm."),
        new(1 / Math.Log(2), "The score is a logarithm to base 2. Return the natural logarithm."),
        new(-1, "The score has the wrong sign. Return the logarithm of the probability, which is negative."),
    ];

    /// <summary>
    /// The log score below which the entry's own is lost, since it passes through a probability on its way out.
    /// </summary>
    public double LostBelow { get; init; } = double.NegativeInfinity;

    /// <summary>
    /// Whether the answer is, or was, a probability too small for its type or for the digits printed to tell anything.
    /// </summary>
    public bool Loses(ScoredRows answer, double logScore)
    {
        // The last numbers before 0 have so few digits that they may be off by a factor of two.
        if (Factor is not null)
        {
            return logScore < LostBelow
                && (double.IsNegativeInfinity(answer.LogScore) || Math.Abs(answer.LogScore - logScore) < 1);
        }

        var least = Math.Max(1e-305, 20 * answer.ScoreSlack);
        return answer.LogScore >= 0 && answer.LogScore < 2 * least && Math.Exp(logScore) < least;
    }

    public ScoredRows Undo(ScoredRows answer)
    {
        var result = answer.LogScore;
        if (Factor is { } factor)
            return answer with { LogScore = result / factor, ScoreSlack = answer.ScoreSlack / Math.Abs(factor) };

        var slack = result > 0 ? Math.Min(0.1, 1.1 * answer.ScoreSlack / result) : 0;
        return answer with { LogScore = Math.Log(result), ScoreSlack = slack };
    }
}
