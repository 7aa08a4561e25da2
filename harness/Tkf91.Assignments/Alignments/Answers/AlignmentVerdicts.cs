using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Alignments.Answers;

/// <summary>The ways in which an alignment can be wrong, the worst first.</summary>
internal static class AlignmentVerdicts
{
    public static Verdict Invalid { get; } =
        new("invalid-alignment", "The rows are not an alignment of the two sequences", Rank: 20);

    public static Verdict Suboptimal { get; } =
        new("suboptimal", "The alignment is not the most likely one", Rank: 21) { IsShownByExample = true };

    public static Verdict WrongScore { get; } =
        new("wrong-score", "The alignment is right but the score is wrong", Rank: 22);

    public static Verdict NotCanonical { get; } =
        new("not-canonical", "The alignment is optimal but not the canonical one", Rank: 23);
}
