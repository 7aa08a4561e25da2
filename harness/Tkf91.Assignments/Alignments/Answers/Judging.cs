using Tkf91.Reference;

namespace Tkf91.Assignments.Alignments.Answers;

internal enum TiePolicy
{
    Order,
    Canonical,
}

/// <summary>What a course decides about the judge. Both tolerances are shares of the log score.</summary>
internal sealed record Judging(Boundary Boundary, TiePolicy Ties, double ScoreTolerance, double OptimalTolerance)
{
    /// <summary>Those of a course that sets none.</summary>
    public static Judging Standard { get; } = new(Boundary.Practical, TiePolicy.Order, 1e-6, 1e-10);
}
