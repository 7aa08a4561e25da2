using MathNet.Numerics.Statistics;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports.Pages;

/// <summary>The page that the instructor gets.</summary>
internal static class ClassPage
{
    private const int Bins = 10,
        MostMistakes = 10;

    /// <param name="faults">Harness errors of this run that left an earlier result standing.</param>
    public static string Render(IReadOnlyList<Report> reports, IReadOnlyList<Report> faults)
    {
        var (entries, rows) = ClassSummary.Of(reports);
        var graded = reports.Where(report => report.Points is not null).ToList();
        return Templates.Render(
            "class.html",
            new
            {
                title = reports.Select(report => report.View.Title).FirstOrDefault(),
                entries,
                rows,
                passed = reports.Count(report => report.Status == Status.Passed),
                median = graded.Count > 0 ? graded.Select(report => report.Points!.Value).Median() : (double?)null,
                attention = Attention.In(reports, faults),
                spread = Spread(graded),
                leaders = Leaders(reports, rows),
                mistakes = Mistakes(reports),
            }
        );
    }

    private static IEnumerable<object> Spread(List<Report> graded)
    {
        var counts = graded
            .Where(report => report.MaxPoints > 0)
            .CountBy(report => Math.Clamp((int)(Bins * report.Points!.Value / report.MaxPoints), 0, Bins - 1))
            .ToDictionary();
        return Enumerable
            .Range(0, counts.Count > 0 ? Bins : 0)
            .Select(bin => new
            {
                From = 100 * bin / Bins,
                Count = counts.GetValueOrDefault(bin),
                Share = 100 * counts.GetValueOrDefault(bin) / counts.Values.Max(),
            });
    }

    private static IEnumerable<object> Leaders(IReadOnlyList<Report> reports, IReadOnlyList<SummaryRow> rows)
    {
        var timed = reports
            .Zip(rows, (report, row) => (row.Submission, row.Place, Fastest: report.Fastest()?.Timing))
            .Where(item => item.Fastest is not null)
            .ToList();
        var axis =
            timed.Count == 0 ? null : LogAxis.Around([.. timed.Select(item => item.Fastest!.Speedup.Value)], 0, 100);
        return from item in timed
            let speedup = item.Fastest!.Speedup
            orderby item.Place, speedup.Value descending
            select new
            {
                item.Submission,
                item.Place,
                speedup,
                item.Fastest!.Noisy,
                Plot = new PlottedPoint(axis!.At(speedup.Value), 0, axis.At(speedup.Low), axis.At(speedup.High)),
            };
    }

    private static IEnumerable<object> Mistakes(IReadOnlyList<Report> reports) =>
        reports
            .Where(report => report.Status != Status.HarnessError)
            .SelectMany(report =>
                report
                    .Findings.Where(finding => finding.Severity != Severity.Note)
                    .DistinctBy(finding => finding.Code)
                    .Select(finding => (finding.Code, report.Submission))
            )
            .GroupBy(item => item.Code, item => item.Submission)
            .OrderByDescending(same => same.Count())
            .ThenBy(same => same.Key, StringComparer.Ordinal)
            .Take(MostMistakes)
            .Select(same => new
            {
                Code = same.Key,
                Count = same.Count(),
                Share = 100 * same.Count() / reports.Count,
                Submissions = same.Take(3),
            });
}
