using Tkf91.Grader.Records;

namespace Tkf91.Grader.Seam;

/// <summary>What an assignment says of one answer.</summary>
/// <param name="Reason">What is wrong, as a sentence; empty for a pass.</param>
internal sealed record Judgement(Verdict Verdict, string Reason = "")
{
    public static Judgement Passed { get; } = new(Verdict.Passed);

    /// <summary>What the judge measured, for the assignment's own diagnosis and view.</summary>
    public Values Remarks { get; init; } = new();
}

/// <summary>A case, with what an entry made of it.</summary>
internal sealed record JudgedCase(TestCase Case, Outcome Outcome, Verdict Verdict, string Reason = "")
{
    /// <inheritdoc cref="Judgement.Remarks"/>
    public Values Remarks { get; init; } = new();

    public Problem Problem => Case.Problem;

    public bool Passed => Verdict == Verdict.Passed;
}
