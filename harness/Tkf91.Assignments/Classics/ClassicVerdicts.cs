using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>The ways to be wrong that several assignments have, in the order in which a judge looks for them.</summary>
internal static class ClassicVerdicts
{
    public static Verdict Malformed { get; } = new("malformed-answer", "The answer lacks a part, or has a null", 20);

    public static Verdict InvalidAlignment { get; } =
        new("invalid-alignment", "The answer is no alignment of the input", 30);

    /// <summary>The number in the answer is not that of the rows, the transcript or the string beside it.</summary>
    public static Verdict Inconsistent { get; } =
        new("inconsistent-answer", "The answer's number disagrees with the rest of it", 40);

    public static Verdict NotOptimal { get; } = new("not-optimal", "The answer is valid, but not the best", 50);
}
