using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Classics;

/// <summary>A mistake that shows in an answer, such as following a slide that is wrong.</summary>
/// <param name="Message">What the entry does, and what is right.</param>
/// <param name="Fits">
/// Whether a solution with this mistake could give these results to the case. They have the contract's types. It is
/// asked of the golden too, to learn whether the mistake matters there.
/// </param>
internal sealed record KnownMistake(string Code, string Message, Func<TestCase, Values, bool> Fits)
{
    /// <summary>Whether one answer that fits proves it. Otherwise all must fit, wherever it matters.</summary>
    public bool IsSeenAtOnce { get; init; }
}
