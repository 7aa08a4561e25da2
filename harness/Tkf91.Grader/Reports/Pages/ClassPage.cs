using MathNet.Numerics.Statistics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports.Pages;

/// <summary>The page that the instructor gets.</summary>
internal static class ClassPage
{
    private const int Bins = 10;
    private const int MostMistakes = 10;
    private const int ExamplesOfEach = 3;

    /// <param name="faults">Harness errors of this run that left an earlier result standing.</param>
    public static string Render(Standings standings, IReadOnlyList<Report> faults)
    {
        var reports = standings.Reports;
        var summary = ClassSummary.Of(reports, standings.Duels);
        var graded = reports.Where(report => report.Points is not null).ToList();
        var model = new
        {
            Title = reports.Select(report => report.View.Title).FirstOrDefault(),
            summary.Entries,
            summary.Rows,
            summary.Warning,
            standings.SameCode,
            standings.Duels,
            Passed = reports.Count(report => report.Status == Status.Passed),
            Median = graded.Count > 0 ? graded.Select(report => report.Points).Median() : (double?)null,
            Attention = Attention.In(reports, faults),
            Spread = Spread(graded),
            Leaders = Leaders(reports, summary.Rows),
            Mistakes = Mistakes(reports),
        };
        return Templates.Render("class.html", model);
    }

    private static IEnumerable<Bar> Spread(List<Report> graded)
    {
        var counts = new int[Bins];
        foreach (var report in graded.Where(report => report.MaxPoints > 0))
            counts[Math.Clamp((int)(Bins * report.Points!.Value / report.MaxPoints), 0, Bins - 1)]++;

        var most = counts.Max();
        return most == 0 ? [] : counts.Select((count, bin) => new Bar(100 * bin / Bins, count, 100 * count / most));
    }

    private static IEnumerable<Leader> Leaders(IReadOnlyList<Report> reports, IReadOnlyList<SummaryRow> rows)
    {
        var timed = reports
            .Zip(rows, (report, row) => (Row: row, Timing: report.Fastest()?.Timing))
            .Where(item => item.Timing is not null)
            .ToList();
        if (timed.Count == 0)
            return [];

        var axis = LogAxis.Around([.. timed.Select(item => item.Timing!.Speedup.Value)], 0, 100);
        return from item in timed
            let speedup = item.Timing!.Speedup
            let plot = new PlottedPoint(axis.At(speedup.Value), 0, axis.At(speedup.Low), axis.At(speedup.High))
            orderby item.Row.Place, speedup.Value descending
            select new Leader(item.Row.Submission, item.Row.Place, speedup, item.Timing!.Noisy, plot);
    }

    private static IEnumerable<CommonMistake> Mistakes(IReadOnlyList<Report> reports)
    {
        var byCode =
            from report in reports
            where report.Status != Status.HarnessError
            from code in report.Findings.Where(one => one.Severity != Severity.Note).Select(one => one.Code).Distinct()
            group report.Submission by code into same
            select new CommonMistake(
                same.Key,
                same.Count(),
                100 * same.Count() / reports.Count,
                same.Take(ExamplesOfEach)
            );
        return byCode
            .OrderByDescending(one => one.Count)
            .ThenBy(one => one.Code, StringComparer.Ordinal)
            .Take(MostMistakes);
    }

    /// <param name="From">The lowest percentage of the points that it counts.</param>
    /// <param name="Share">Of the longest bar, in percent.</param>
    private sealed record Bar(int From, int Count, int Share);

    private sealed record Leader(string Submission, int? Place, Estimate Speedup, bool Noisy, PlottedPoint Plot);

    /// <param name="Share">Of the class, in percent.</param>
    private sealed record CommonMistake(string Code, int Count, int Share, IEnumerable<string> Submissions);
}
