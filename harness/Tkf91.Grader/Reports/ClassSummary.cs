using System.Globalization;
using System.Text;
using CsvHelper;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;
using Tkf91.Runner;

namespace Tkf91.Grader.Reports;

/// <summary>One line of the class's table.</summary>
/// <param name="Entries">The status of each entry.</param>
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

/// <summary>The class's table, of which the terminal, the page and the CSV file are views.</summary>
/// <param name="Entries">The names of the entries that have a column.</param>
internal sealed record ClassSummary(IReadOnlyList<string> Entries, IReadOnlyList<SummaryRow> Rows)
{
    /// <summary>Why the places cannot be trusted. Null if they can.</summary>
    public string? Warning { get; init; }

    public static ClassSummary Of(IReadOnlyList<Report> reports, IReadOnlyList<Duel>? duels = null)
    {
        // A harness error names no entries.
        var named = reports.SelectMany(report => report.Entries).Select(entry => entry.Name).Distinct().ToList();
        var entries = named.Count > 0 ? named : EntryNames.All;
        var places = Ranking.Places(reports, duels ?? []);
        return new(entries, [.. reports.Select(report => RowOf(report, entries, places))])
        {
            Warning = Ranking.WarningAbout(reports),
        };
    }

    /// <summary>Without a byte-order mark, Excel garbles accents in names.</summary>
    public byte[] CsvFile()
    {
        var csv = Csv();
        return Encoding.UTF8.GetBytes(Ascii.IsValid(csv) ? csv : $"\uFEFF{csv}");
    }

    public string Csv()
    {
        string[] heading =
        [
            "submission",
            "status",
            "points",
            "maxPoints",
            .. Entries,
            "speedup",
            "place",
            "findings",
            "id",
        ];
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        foreach (var line in Rows.Select(CsvFields).Prepend(heading))
        {
            // Where the separator is a semicolon, a spreadsheet would split an unquoted name at one.
            foreach (var field in line)
                csv.WriteField(field, shouldQuote: field.AsSpan().ContainsAny(",;\" "));

            csv.NextRecord();
        }

        csv.Flush();
        return text.ToString();
    }

    private static SummaryRow RowOf(Report report, IReadOnlyList<string> entries, Dictionary<string, int> places)
    {
        string StatusOf(string name) =>
            report.Entries.FirstOrDefault(entry => entry.Name == name) is { } entry ? Spelling.Kebab(entry.Status) : "";

        var speedup = Fastest(report);
        var codes = report.Findings.Where(IsWorthListing).Select(finding => finding.Code).Distinct();
        return new(
            report.Submission,
            report.Status,
            report.Points,
            report.MaxPoints,
            [.. entries.Select(StatusOf)],
            speedup?.Value,
            speedup is null ? null : places[report.Submission],
            string.Join(' ', codes),
            report.Origin?.Id
        );
    }

    private static bool IsWorthListing(Finding finding) =>
        finding.Severity != Severity.Note || finding.Code is "noisy-timing" or "late";

    private static Estimate? Fastest(Report report) => report.Fastest()?.Timing?.Speedup;

    private static string[] CsvFields(SummaryRow row) =>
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
        ];
}
