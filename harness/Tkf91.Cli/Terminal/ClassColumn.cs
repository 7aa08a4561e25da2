using Tkf91.Grader.Common;
using Tkf91.Grader.Reports;

namespace Tkf91.Cli.Terminal;

/// <summary>What a column of the class's table tells of.</summary>
internal enum Topic
{
    Name,
    Status,
    Points,
    Entry,
    Speed,
    Findings,
}

/// <summary>A column of the class's table.</summary>
internal sealed record ClassColumn(string Heading, Topic Topic, Func<SummaryRow, string> Cell)
{
    public bool IsNumber => Topic is Topic.Points or Topic.Speed;

    public static List<ClassColumn> AllOf(ClassSummary summary) =>
        [
            new("submission", Topic.Name, row => row.Submission),
            new("status", Topic.Status, row => Spelling.Kebab(row.Status)),
            new("points", Topic.Points, row => row.Points is null ? "" : $"{row.Points:0.0}/{row.MaxPoints}"),
            .. summary.Entries.Select(OfEntry),
            new("speed-up", Topic.Speed, row => $"{row.Speedup:0.00×}"),
            new("place", Topic.Speed, row => $"{row.Place}"),
            new("findings", Topic.Findings, row => row.Findings),
        ];

    private static ClassColumn OfEntry(string name, int index) => new(name, Topic.Entry, row => row.Entries[index]);
}
