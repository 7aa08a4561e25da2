using System.Reflection;
using System.Text;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Store;

/// <summary>What the runs of one submission showed, without points.</summary>
/// <param name="Untimed">As it stood before any timing.</param>
/// <param name="Timed">Null until it has been timed.</param>
internal sealed record Observed(Report Untimed, Report? Timed = null);

/// <summary>
/// What each run observed, kept so that an unchanged submission is scored again without being run again.
/// </summary>
/// <param name="again">Whether a submission must be run even so.</param>
internal sealed class RunStore(string reports, Course course, Provenance provenance, Func<Submission, bool> again)
{
    private const int FormatVersion = 2;
    private const string Folder = ".runs";

    private readonly string conditions = Conditions(course, provenance);
    private readonly HashSet<Submission> forgotten = [];

    public SourceStore Sources { get; } = new(reports);

    public DuelStore Duels { get; } = new(reports);

    public Observed? Find(Submission submission, string submissionHash)
    {
        var isUnwanted = again(submission) && !forgotten.Contains(submission);
        var run = isUnwanted ? null : Read(PrivatePath(submission)) ?? Read(OpenPath(submission));
        if (run?.Conditions != ConditionsOf(submission))
            return null;
        if (run.Observed?.Untimed?.Provenance?.SubmissionHash != submissionHash)
            return null;

        Report WithEvidence(Report report) => report with { HiddenEvidence = run.HiddenEvidence };
        return new(WithEvidence(run.Observed.Untimed), run.Observed.Timed is { } timed ? WithEvidence(timed) : null);
    }

    public void Save(Submission submission, Observed observed)
    {
        if ((observed.Timed ?? observed.Untimed).Status == Status.HarnessError)
            return;

        // Hidden inputs go only where the instructor knows them to be.
        var run = new StoredRun(FormatVersion, ConditionsOf(submission), observed, observed.Untimed.HiddenEvidence);
        var (place, otherPlace) =
            run.HiddenEvidence.Count > 0
                ? (PrivatePath(submission), OpenPath(submission))
                : (OpenPath(submission), PrivatePath(submission));
        if (File.Exists(otherPlace))
            File.Delete(otherPlace);
        StoredJson.Write(place, run);
    }

    /// <summary>Removes its run if it must be run again, so that any run found later is a new one.</summary>
    public void ForgetIfAskedAgain(Submission submission)
    {
        if (!again(submission))
            return;

        foreach (var path in new[] { OpenPath(submission), PrivatePath(submission) }.Where(File.Exists))
            File.Delete(path);
        forgotten.Add(submission);
    }

    /// <summary>Runs in the first format held hidden inputs, and no later grader can use them.</summary>
    public void RemoveOutdated()
    {
        var folder = Path.Combine(reports, Folder);
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : [];
        foreach (var file in files.Where(file => Read(file) is null))
            File.Delete(file);
    }

    // What of the course and the grader can change what a run observes. The rubric cannot.
    private static string Conditions(Course course, Provenance provenance)
    {
        var assignment = course.Assignment;
        Assembly[] build = [typeof(RunStore).Assembly, typeof(Protocol).Assembly, .. assignment.Libraries];
        object?[] settings =
        [
            assignment.Id,
            assignment.Rules,
            course.Limits with
            {
                ShrinkSeconds = 0,
            },
            course.Sandbox.Quota,
            course.TimingBudget,
            "tools",
            .. course.Sandbox.ToolFolders,
            "minor",
            .. course.MinorGroups,
            "packages",
            .. course.Packages,
            provenance.SuiteHash,
            course.Hidden is null ? null : new SuiteFiles(assignment).Hash(course.Hidden),
            .. build.Select(assembly => assembly.ManifestModule.ModuleVersionId),
        ];
        return SubmittedFile.Hash([new("conditions", Encoding.UTF8.GetBytes(string.Join('\n', settings)))]);
    }

    private static StoredRun? Read(string path) =>
        StoredJson.Read<StoredRun>(path) is { FormatVersion: FormatVersion } run ? run : null;

    private static string FileName(Submission submission) => $"{ReportPaths.FolderName(submission.Name)}.json";

    private string ConditionsOf(Submission submission) =>
        course.Programs?.For(submission) is { } supplied
            ? SubmittedFile.Hash([new($"{conditions} {supplied.IsForTheClass}", supplied.Content)])
            : conditions;

    private string OpenPath(Submission submission) => Path.Combine(reports, Folder, FileName(submission));

    private string PrivatePath(Submission submission) =>
        Path.Combine(reports, ReportPaths.InstructorOnly, Folder, FileName(submission));

    private sealed record StoredRun(
        int FormatVersion,
        string Conditions,
        Observed? Observed,
        IReadOnlyList<Finding> HiddenEvidence
    );
}
