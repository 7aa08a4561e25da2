using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Reports.Pages;

/// <summary>The page that a student gets. The figures are laid out here and drawn by the template.</summary>
internal static class SubmissionPage
{
    public static string Render(Report report) =>
        Templates.Render(
            "report.html",
            new
            {
                report,
                findings = FindingView
                    .Of(report, AlignmentDiff.Width)
                    .Select(finding => new
                    {
                        finding.Code,
                        finding.Severity,
                        finding.Entries,
                        finding.Message,
                        finding.Detail,
                        finding.Example,
                        Diff = finding.Example is null ? null : AlignmentDiff.Of(finding.Example),
                        Paths = finding.Example is null ? null : PathFigure.Of(finding.Example),
                    }),
                speed = SpeedFigure.Of(report),
            }
        );
}
