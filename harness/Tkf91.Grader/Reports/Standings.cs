using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports;

/// <summary>A graded class: its reports, and what only comparing them shows.</summary>
internal sealed record Standings(IReadOnlyList<Report> Reports)
{
    public IReadOnlyList<Duel> Duels { get; init; } = [];

    public IReadOnlyList<CodeGroup> SameCode { get; init; } = [];

    /// <summary>A report without what only its own pages show, so that a large class takes little memory.</summary>
    public static Report Outline(Report report) =>
        report with
        {
            Findings = [.. report.Findings.Select(finding => finding with { Detail = null, Example = null })],
            HiddenEvidence = [],
            Baseline = null,
            Reference = null,
        };
}
