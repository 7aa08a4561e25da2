using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports;

/// <summary>The last row of the table of cases: the verdict on all answers together, for each entry.</summary>
internal sealed record OverallRow(string Label, string Purpose, IReadOnlyList<OverallStatus> States);

/// <summary>How many cases of each group each entry passed.</summary>
/// <param name="Entries">Those that were run.</param>
internal sealed record CaseTable(IReadOnlyList<EntryResult> Entries, OverallRow? Overall)
{
    public static CaseTable Of(Report report)
    {
        var entries = report.Entries.Where(entry => entry.Groups.Count > 0).ToList();
        var results = entries.Select(entry => entry.Overall).OfType<OverallResult>().ToList();
        if (results.Count == 0)
            return new(entries, null);

        var states = results.ConvertAll(result => result.Status);
        return new(entries, new(results[0].Label(), report.View.OverallPurpose, states));
    }
}
