using Tkf91.Grader.Judge;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Diagnose;

/// <summary>A case as it looks once the mistakes that have been found are allowed for.</summary>
/// <param name="Judged">How it counts for the mark.</param>
/// <param name="Verdict">What is still wrong.</param>
/// <param name="Expected">The log score that a solution with just those mistakes would have.</param>
/// <param name="Answer">With those mistakes undone. Null after a fault.</param>
/// <param name="Loss">Of valid rows, against <paramref name="Expected"/>.</param>
/// <param name="ScoreIsLost">See <see cref="ScoreForm.Loses"/>.</param>
internal sealed record Observation(
    JudgedCase Judged,
    Verdict Verdict,
    double Expected,
    Answer? Answer = null,
    double? Loss = null,
    bool ScoreIsLost = false
)
{
    /// <summary>Loose enough for single precision, and far tighter than the gap between any two mistakes.</summary>
    public const double Close = 1e-5;

    public Problem Problem => Judged.Case.Problem;

    public bool Failed => Verdict != Verdict.Passed;

    /// <summary>Sorts the most telling examples first: short ones, but none with an empty sequence.</summary>
    public (bool, int) Size => (Problem.Cells == 0, Problem.Letters);

    public bool HasScore(double logScore, double share = Close) =>
        Answer is not null && IsNear(Answer, logScore, share);

    public static bool IsNear(Answer answer, double logScore, double share = Close) =>
        answer.LogScore == logScore
        || (
            double.IsFinite(logScore)
            && Math.Abs(answer.LogScore - logScore) <= share * Math.Abs(logScore) + answer.ScoreSlack
        );
}

/// <summary>One thing that is wrong with an entry.</summary>
/// <param name="Shows">Whether a failed case, of the suite or made up later, fails for this reason.</param>
internal sealed record Cause(string Code, string Message, Func<Observation, bool> Shows);
