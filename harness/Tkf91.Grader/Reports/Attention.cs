using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader.Reports;

/// <summary>Something that the instructor should look at before the marks go out.</summary>
/// <param name="Submissions">Empty where it is about the task.</param>
internal sealed record Attention(string Text, IReadOnlyList<string> Submissions)
{
    private const int FewestForAPattern = 4;
    private const double NearlyEveryone = 0.8;

    private static readonly string[] TellingCodes =
    [
        "harness-error",
        "unreadable",
        "ambiguous-files",
        "no-code",
        "skipped",
        "not-checked",
        "memory-check-failed",
        "noisy-timing",
        "late",
    ];

    /// <param name="faults">Harness errors of this run that left an earlier result standing.</param>
    public static IReadOnlyList<Attention> In(IReadOnlyList<Report> reports, IReadOnlyList<Report> faults)
    {
        var stale = faults.Select(report =>
            (report.Submission, Text: $"{report.Findings[0].Message} The earlier result stands.")
        );
        var own =
            from report in reports
            from remark in RemarksOn(report)
            orderby remark.Rank
            select (report.Submission, remark.Text);
        var grouped = stale.Concat(own).Distinct().GroupBy(remark => remark.Text, remark => remark.Submission);
        List<Attention> ofRanking = Ranking.WarningAbout(reports) is { } warning ? [new(warning, [])] : [];
        return
        [
            .. ofRanking,
            .. grouped.Select(same => new Attention(same.Key, [.. same])),
            .. CommonFailures(reports),
        ];
    }

    private static IEnumerable<(int Rank, string Text)> RemarksOn(Report report)
    {
        // Every zero is listed once, with its cause, right after our own faults.
        var cause = report.Findings.FirstOrDefault(finding => finding.Severity != Severity.Note);
        if (report.Points == 0)
            yield return (1, ZeroText(report, cause));

        foreach (var finding in report.Findings.Where(finding => report.Points != 0 || finding != cause))
        {
            // Until an entry qualifies, no check of quality can change the mark.
            if (finding is { Code: "not-checked", Entry: null } && !report.Entries.Any(entry => entry.Qualifies()))
                continue;

            if (TellingCodes.IndexOf(finding.Code) is >= 0 and var rank)
                yield return (rank, finding.Message);
            else if (finding is { Code: "build-failed", Entry: { } entry })
                yield return (2, $"The {entry} entry does not build.");
            else if (finding.Code == "not-vectorized" && report.Entries.Any(IsUnreadProgram))
                yield return (TellingCodes.IndexOf("not-checked"), finding.Message);
        }
    }

    private static bool IsUnreadProgram(EntryResult entry) => entry.Vectors?.Source == VectorEvidence.NoBinary;

    private static string ZeroText(Report report, Finding? cause) =>
        cause?.Code switch
        {
            _ when report.Rubric.Any(line => line.Points > 0) => "No points, after your adjustments.",
            "build-failed" => "No points: the code does not build.",
            "unreadable"
            or "ambiguous-files"
            or "no-code"
            or "uses-reference"
            or "missing-entry"
            or "misdeclared-entry" => $"No points. {cause.Message}",
            null => "No points.",
            var code => $"No points: the first finding is {code}.",
        };

    private static IEnumerable<Attention> CommonFailures(IReadOnlyList<Report> reports)
    {
        // Those who pass nothing fail every group, which says nothing about any one of them.
        var attempts = reports
            .Select(report => report.Entries.SelectMany(entry => entry.Groups).ToList())
            .Where(groups => groups.Exists(group => group.Passed == group.Cases))
            .ToList();
        if (attempts.Count < FewestForAPattern)
            yield break;

        // A submission fails a group if none of its entries passes it.
        var bySubmission = attempts.SelectMany(groups => groups.GroupBy(group => group.Name));
        foreach (var same in bySubmission.GroupBy(entries => entries.Key))
        {
            var failing = same.Count(entries => entries.All(group => group.Passed < group.Cases));
            if (failing < NearlyEveryone * attempts.Count)
                continue;

            var text =
                $"The group {same.Key} is failed by {failing} of the {attempts.Count} submissions that pass any group. "
                + "Check that the task says what it tests.";
            yield return new(text, []);
        }
    }
}
