using System.Collections.Concurrent;
using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Reference.Model;

namespace Tkf91.Grader.Flow;

/// <param name="Reports">Those that stand.</param>
/// <param name="Faults">This run's harness errors.</param>
/// <param name="Gone">Graded last time, and no longer among the submissions.</param>
internal sealed record ClassResult(
    IReadOnlyList<Report> Reports,
    IReadOnlyList<Report> Faults,
    IReadOnlyList<Move> Moves,
    IReadOnlyList<string> Gone
);

/// <summary>A class's folder of reports, which stays whole wherever a run is stopped.</summary>
internal static class ClassResults
{
    public static ClassResult Grade(
        Pipeline pipeline,
        IReadOnlyList<Submission> submissions,
        string folder,
        Action<string> notify
    )
    {
        using var turn = FolderLock.Take(folder, notify);
        WholeFile.RemoveDrafts(folder);
        pipeline.Store?.RemoveOutdated();
        var last = (ClassIndex.Read(folder) ?? ClassIndex.Of([])) with { Complete = false };
        last.Write(folder);

        var results = new ConcurrentDictionary<Submission, (Report New, Report Standing)>();
        pipeline.Grade(submissions, (submission, report) =>
        {
            History.Keep(FolderOf(folder, report), report);
            WriteEvidence(folder, report);
            results[submission] = (report, ReportFolder.Write(FolderOf(folder, report), report));
        });

        var ordered = submissions.Select(submission => results[submission]).ToList();
        List<Report> reports = [.. ordered.Select(result => result.Standing)];
        var moves = (
            from report in reports
            join line in last.Submissions on report.Submission equals line.Submission
            where line.Points != report.Points && line.Points is not null
            let before = History.Find(FolderOf(folder, report), line.Points!.Value)
            select before is null
                ? new Move(report.Submission, $"{line.Points}", $"{report.Points}", "its earlier report is gone")
                : History.Compare(before, report)
        ).ToList();

        ReportFolder.WriteSummary(
            folder,
            reports,
            [.. ordered.Where(result => result.New != result.Standing).Select(result => result.New)]
        );
        ClassIndex.Of(reports).Write(folder);
        return new(
            reports,
            [.. ordered.Select(result => result.New).Where(report => report.Status == Status.HarnessError)],
            moves,
            [.. last.Submissions.Select(line => line.Submission).Except(reports.Select(report => report.Submission))]
        );
    }

    /// <summary>The reports that stand, each with whether a later run of it met a harness error.</summary>
    public static IReadOnlyList<(Report Report, bool IsStale)> Read(string folder, Action<string> notify)
    {
        if (!File.Exists(Path.Combine(folder, ReportPaths.ClassIndex)))
        {
            throw new InputException(
                $"{folder} holds no graded class; run tkf91 grade first, or name the folder that it wrote."
            );
        }

        using var turn = FolderLock.Take(folder, notify);
        return ClassIndex.Read(folder) is { Complete: true } index
            ?
            [
                .. index
                    .Submissions.Select(line => Path.Combine(folder, line.Folder))
                    .Select(own =>
                        (
                            ReportFolder.Read(Path.Combine(own, ReportPaths.Json))
                                ?? throw new InputException(
                                    $"{Path.Combine(own, ReportPaths.Json)} is missing or damaged; run tkf91 grade again."
                                ),
                            File.Exists(Path.Combine(own, ReportPaths.ErrorBesideResult))
                        )
                    ),
            ]
            : throw new InputException(
                $"the last tkf91 grade into {folder} did not finish; run the same command again, and it goes on where it stopped."
            );
    }

    private static string FolderOf(string folder, Report report) =>
        Path.Combine(folder, ReportPaths.FolderName(report.Submission));

    // Outside the submission's folder, so that handing that folder over gives nothing away.
    private static void WriteEvidence(string folder, Report report)
    {
        var path = Path.Combine(folder, ReportPaths.InstructorOnly, $"{ReportPaths.FolderName(report.Submission)}.md");
        if (report.HiddenEvidence.Count > 0)
            WholeFile.Write(path, ReportFolder.ToMarkdown(report with { Findings = report.HiddenEvidence }));
        else if (report.Status != Status.HarnessError && File.Exists(path))
            File.Delete(path);
    }
}
