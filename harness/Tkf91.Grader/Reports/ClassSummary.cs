using System.Globalization;
using System.Text;
using CsvHelper;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Timing;
using Tkf91.Runner;

namespace Tkf91.Grader.Reports;

/// <summary>One line of the class's table.</summary>
/// <param name="Entries">The status of each of <see cref="EntryNames.All"/>.</param>
/// <param name="Place">By speed.</param>
/// <param name="Findings">The codes of what costs points or needs the instructor's eye.</param>
internal sealed record SummaryRow(
    string Submission,
    Status Status,
    double? Points,
    double MaxPoints,
    IReadOnlyList<string> Entries,
    double? Speedup,
    int? Place,
    string Findings,
    string? Id
);

internal static class ClassSummary
{
    public static IReadOnlyList<SummaryRow> Rows(IReadOnlyList<Report> reports) =>
        [
            .. reports.Select(report => new SummaryRow(
                report.Submission,
                report.Status,
                report.Points,
                report.MaxPoints,
                [
                    .. EntryNames.All.Select(name =>
                        report
                            .Entries.Where(entry => entry.Name == name)
                            .Select(entry => Spelling.Kebab(entry.Status))
                            .FirstOrDefault("")
                    ),
                ],
                Fastest(report)?.Value,
                Fastest(report) is { } own ? Ranking.Place(own, reports.Select(Fastest).OfType<Estimate>()) : null,
                string.Join(
                    ' ',
                    report
                        .Findings.Where(finding =>
                            finding.Severity != Severity.Note || finding.Code is "noisy-timing" or "late"
                        )
                        .Select(finding => finding.Code)
                        .Distinct()
                ),
                report.Origin?.Id
            )),
        ];

    /// <summary>Without a byte-order mark, Excel garbles accents in names.</summary>
    public static byte[] CsvFile(IReadOnlyList<SummaryRow> rows) =>
        Csv(rows) is var csv && Ascii.IsValid(csv)
            ? Encoding.UTF8.GetBytes(csv)
            : Encoding.UTF8.GetBytes($"\uFEFF{csv}");

    public static string Csv(IReadOnlyList<SummaryRow> rows)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        IEnumerable<string[]> lines = rows.Select(row =>
            (string[])
                [
                    SafeText.ForSpreadsheet(row.Submission),
                    Spelling.Kebab(row.Status),
                    $"{row.Points}",
                    $"{row.MaxPoints}",
                    .. row.Entries,
                    $"{row.Speedup:0.00}",
                    $"{row.Place}",
                    row.Findings,
                    SafeText.ForSpreadsheet(row.Id ?? ""),
                ]
        );
        foreach (
            var line in lines.Prepend([
                "submission",
                "status",
                "points",
                "maxPoints",
                .. EntryNames.All,
                "speedup",
                "place",
                "findings",
                "id",
            ])
        )
        {
            // Where the separator is a semicolon, a spreadsheet would split an unquoted name at one.
            foreach (var field in line)
                csv.WriteField(field, shouldQuote: field.AsSpan().ContainsAny(",;\" "));
            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    private static Estimate? Fastest(Report report) => report.Fastest()?.Timing?.Speedup;
}
