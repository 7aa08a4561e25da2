namespace Tkf91.Grader.Records;

/// <summary>Submissions with the same code. It is for the instructor alone.</summary>
/// <param name="OwnSolution">The one of the grader's own solutions that has this code too, if any has.</param>
internal sealed record CodeGroup(IReadOnlyList<string> Submissions, string? OwnSolution);
