using Tkf91.Grader.Records;

namespace Tkf91.Grader.Seam;

/// <summary>A verdict on what no single answer can show. It has a share of the points, as a group has.</summary>
internal interface IOverallCheck
{
    /// <summary>That of its share in the course file, and the code of its finding.</summary>
    string Name { get; }

    /// <summary>What the share is for, as it follows "the share for" in the course file.</summary>
    string Merit { get; }

    double Share { get; }

    /// <summary>
    /// The group whose answers it judges. Null if it sums up the verdicts on all cases outside the minor groups, hidden
    /// ones too. The findings of those cases then explain it, and it gets none of its own.
    /// </summary>
    string? Group { get; }

    /// <summary>Whether enough of those answers are right for a verdict.</summary>
    bool CanJudge(IReadOnlyList<JudgedCase> cases);

    /// <param name="freshCases">Of the same kind, but made for this submission, so that no table can hold them.</param>
    OverallResult Judge(IReadOnlyList<JudgedCase> cases, IReadOnlyList<JudgedCase> freshCases);
}
