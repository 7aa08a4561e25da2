using System.Collections.Concurrent;
using Tkf91.Grader.Common;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;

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

/// <summary>Grades a class into its folder of reports, which stays whole wherever a run is stopped.</summary>
internal sealed class ClassGrading(Pipeline pipeline, string folder)
{
    private readonly ConcurrentDictionary<string, Written> written = new();

    public ClassResult Grade(IReadOnlyList<Submission> submissions, Action<string> notify)
    {
        using var turn = FolderLock.Take(folder, notify);
        WholeFile.RemoveDrafts(folder);
        pipeline.Store?.RemoveOutdated();
        var last = (ClassIndex.Read(folder) ?? ClassIndex.Of([])) with { Complete = false };
        last.Write(folder);

        pipeline.Grade(submissions, Write);

        var results = submissions.Select(submission => written[submission.Name]).ToList();
        var reports = results.ConvertAll(result => result.Standing);
        var passedOver = results.Where(result => result.New != result.Standing).Select(result => result.New);
        ReportFolder.WriteSummary(folder, reports, [.. passedOver]);
        ClassIndex.Of(reports).Write(folder);

        var faults = results.Select(result => result.New).Where(report => report.Status == Status.HarnessError);
        var gone = last.Submissions.Select(line => line.Submission).Except(written.Keys);
        return new(reports, [.. faults], [.. Moves(last, reports)], [.. gone]);
    }

    private string FolderOf(Report report) => Path.Combine(folder, ReportPaths.FolderName(report.Submission));

    private void Write(Report report)
    {
        History.Keep(FolderOf(report), report);
        WriteEvidence(report);
        var standing = ReportFolder.Write(FolderOf(report), report);
        written[report.Submission] = new(report, standing);
    }

    // Outside the submission's folder, so that handing that folder over gives nothing away.
    private void WriteEvidence(Report report)
    {
        var path = Path.Combine(folder, ReportPaths.InstructorOnly, $"{ReportPaths.FolderName(report.Submission)}.md");
        if (report.HiddenEvidence.Count > 0)
            WholeFile.Write(path, ReportFolder.ToMarkdown(report with { Findings = report.HiddenEvidence }));
        else if (report.Status != Status.HarnessError && File.Exists(path))
            File.Delete(path);
    }

    private IEnumerable<Move> Moves(ClassIndex last, List<Report> reports) =>
        from report in reports
        join line in last.Submissions on report.Submission equals line.Submission
        where line.Points is not null && line.Points != report.Points
        let before = History.Find(FolderOf(report), line.Points!.Value)
        select before is null
            ? new Move(report.Submission, $"{line.Points}", $"{report.Points}", "its earlier report is gone")
            : History.Compare(before, report);

    /// <param name="Standing">The new report, unless that is a harness error and there was a result before it.</param>
    private sealed record Written(Report New, Report Standing);
}
