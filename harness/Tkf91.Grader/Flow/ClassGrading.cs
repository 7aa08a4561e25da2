using System.Collections.Concurrent;
using Tkf91.Grader.Common;
using Tkf91.Grader.Copies;
using Tkf91.Grader.Handout;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader.Flow;

/// <param name="Faults">This run's harness errors.</param>
/// <param name="Gone">Graded last time, and no longer among the submissions.</param>
internal sealed record ClassResult(
    Standings Standings,
    IReadOnlyList<Report> Faults,
    IReadOnlyList<Move> Moves,
    IReadOnlyList<string> Gone
)
{
    /// <summary>Those that stand, without what only their own pages show.</summary>
    public IReadOnlyList<Report> Reports => Standings.Reports;
}

/// <summary>Grades a class into its folder of reports, which stays whole wherever a run is stopped.</summary>
internal sealed class ClassGrading(Pipeline pipeline, string folder)
{
    private readonly ConcurrentDictionary<string, Written> written = new();

    /// <summary>Null to run the code on this machine.</summary>
    public IWorkplace? Elsewhere { get; init; }

    private IWorkplace Workplace => Elsewhere ?? pipeline;

    public ClassResult Grade(IReadOnlyList<Submission> submissions, Action<string> notify)
    {
        using var turn = FolderLock.Take(folder, notify);
        WholeFile.RemoveDrafts(folder);
        var store = pipeline.Store!;
        store.RemoveOutdated();
        store.Sources.SaveStarter(Starter.AllSources(pipeline.Course));
        var last = (ClassIndex.Read(folder) ?? ClassIndex.Of(new([]))) with { Complete = false };
        last.Write(folder);

        var lastPoints = last.Submissions.ToLookup(line => line.Submission, line => line.Points);
        Workplace.Grade(submissions, report => Write(report, lastPoints[report.Submission].FirstOrDefault()));

        var results = submissions.Select(submission => written[submission.Name]).ToList();
        var standings = new Standings(results.ConvertAll(result => result.Standing))
        {
            Duels = SettleNeighbours(results, submissions, notify),
            SameCode = SameCode.Among(submissions.Select(submission => submission.Name), store.Sources),
        };
        var faults = results.Where(result => result.Fault is not null).ToList();
        var passedOver = faults.Where(result => result.Standing.Status != Status.HarnessError);
        ReportFolder.WriteSummary(folder, standings, [.. passedOver.Select(result => result.Fault!)]);
        ClassIndex.Of(standings).Write(folder);

        var moves = results.Select(result => result.Move).OfType<Move>();
        var gone = last.Submissions.Select(line => line.Submission).Except(written.Keys);
        return new(standings, faults.ConvertAll(result => result.Fault!), [.. moves], [.. gone]);
    }

    private List<Duel> SettleNeighbours(
        List<Written> results,
        IReadOnlyList<Submission> submissions,
        Action<string> notify
    )
    {
        // After a harness error, the result that stands may be that of other files.
        var current = results.Where(result => result.Fault is null).Select(result => result.Standing);
        var pairings = Ranking.Undecided(current);
        var duels = pipeline.Store!.Duels;
        var unraced = pairings.FindAll(pairing => !duels.Has(pairing));
        foreach (var (pairing, problem) in unraced.Zip(Workplace.Race(unraced, submissions)))
        {
            var both = $"{pairing.Upper.Submission} and {pairing.Lower.Submission}";
            if (problem is not null)
                notify($"{both} could not be raced head to head: {problem}");
        }

        return [.. pairings.Select(duels.Find).OfType<Duel>()];
    }

    private string FolderOf(Report report) => Path.Combine(folder, ReportPaths.FolderName(report.Submission));

    private void Write(Report report, double? lastPoints)
    {
        History.Keep(FolderOf(report), report);
        WriteEvidence(report);
        var standing = ReportFolder.Write(FolderOf(report), report);
        var fault = report.Status == Status.HarnessError ? report : null;
        written[report.Submission] = new(Standings.Outline(standing), fault, MoveOf(standing, lastPoints));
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

    private Move? MoveOf(Report report, double? lastPoints)
    {
        if (lastPoints is not { } points || points == report.Points)
            return null;

        return History.Find(FolderOf(report), points) is { } before
            ? History.Compare(before, report)
            : new(report.Submission, $"{points}", $"{report.Points}", "its earlier report is gone");
    }

    /// <param name="Standing">The new report, unless that is a harness error and there was a result before it.</param>
    /// <param name="Fault">The new report, if it is a harness error.</param>
    private sealed record Written(Report Standing, Report? Fault, Move? Move);
}
