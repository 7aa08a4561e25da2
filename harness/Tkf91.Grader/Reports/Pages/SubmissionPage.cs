using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports.Pages;

/// <summary>The page that a student gets. The figures are laid out here and drawn by the template.</summary>
internal static class SubmissionPage
{
    public static string Render(Report report)
    {
        var findings = FindingView
            .Of(report)
            .Select(finding => new
            {
                finding.Code,
                finding.Severity,
                finding.Entries,
                finding.Message,
                finding.Detail,
                finding.Example?.Printed,
                finding.Example?.Command,
                ExampleHtml = finding.Example is null ? null : report.View.Html(finding.Example).TrimEnd(),
            });
        var model = new
        {
            report,
            report.View.Title,
            report.View.Unit,
            findings,
            Cases = CaseTable.Of(report),
            Speed = SpeedFigure.Of(report),
            CellTimes = CellTimeFigure.Of(report),
            Profiles = ProfileView.Of(report),
        };
        return Templates.Render("report.html", model);
    }
}
