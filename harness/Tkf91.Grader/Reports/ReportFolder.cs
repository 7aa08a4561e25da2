using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports.Pages;

namespace Tkf91.Grader.Reports;

/// <summary>Writes reports to their folder, and reads them back.</summary>
internal static class ReportFolder
{
    /// <summary>
    /// Writes a submission's reports, and gives the one that now stands: a harness error never replaces a result.
    /// </summary>
    public static Report Write(string folder, Report report)
    {
        Directory.CreateDirectory(folder);
        var earlier = report.Status == Status.HarnessError ? Read(Path.Combine(folder, ReportPaths.Json)) : null;
        if (earlier is { Status: not Status.HarnessError })
        {
            WholeFile.Write(Path.Combine(folder, ReportPaths.ErrorBesideResult), ToJson(report));
            return earlier with { View = report.View };
        }

        WholeFile.Write(Path.Combine(folder, ReportPaths.Markdown), ToMarkdown(report));
        WholeFile.Write(Path.Combine(folder, ReportPaths.Page), SubmissionPage.Render(report));
        WholeFile.Write(Path.Combine(folder, ReportPaths.Json), ToJson(report));
        File.Delete(Path.Combine(folder, ReportPaths.ErrorBesideResult));
        return report;
    }

    /// <inheritdoc cref="ClassPage.Render"/>
    public static void WriteSummary(string folder, Standings standings, IReadOnlyList<Report> faults)
    {
        var summary = ClassSummary.Of(standings.Reports, standings.Duels);
        WholeFile.Write(Path.Combine(folder, ReportPaths.ClassPage), ClassPage.Render(standings, faults));
        WholeFile.Write(Path.Combine(folder, ReportPaths.SummaryMarkdown), Templates.Render("summary.md", summary));
        WholeFile.Write(Path.Combine(folder, ReportPaths.SummaryCsv), summary.CsvFile());
    }

    public static string ToJson(Report report) => JsonSerializer.Serialize(report, JsonStyle.Indented) + "\n";

    public static string ToMarkdown(Report report) =>
        Templates.Render(
            "report.md",
            new
            {
                report,
                report.View.Unit,
                findings = FindingView.Of(report),
                cases = CaseTable.Of(report),
                profiles = ProfileView.Of(report),
            }
        );

    /// <summary>Null if it is missing or damaged.</summary>
    public static Report? Read(string path)
    {
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllText(path));
            if (json.RootElement.GetProperty("formatVersion").GetInt32() > Report.CurrentVersion)
                throw new InputException($"{path} was written by a newer grader; update this one.");

            return json.Deserialize<Report>(JsonStyle.Indented);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            return null;
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return null;
        }
    }
}
