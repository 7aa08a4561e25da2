using System.Text;
using System.Text.Json;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Results;

/// <summary>What each run observed, kept so that an unchanged submission is scored again without being run again.</summary>
/// <param name="again">Whether a submission must be run even so.</param>
internal sealed class RunStore(string reports, Course course, Func<Submission, bool> again)
{
    private const int FormatVersion = 1;

    // All that can change what a run observes. The rubric cannot.
    private readonly string conditions = SubmittedFile.Hash(
    [
        new("settings", Encoding.UTF8.GetBytes($"{course.Judging} {course.Limits with { ShrinkSeconds = 0 }} {course.Sandbox.Quota} {string.Join(' ', course.Sandbox.ToolFolders)} {course.TimingBudget}")),
        new("suites", Encoding.UTF8.GetBytes($"{SuiteFiles.Hash(course.Suite)} {(course.Hidden is null ? "" : SuiteFiles.Hash(course.Hidden))}")),
        new("grader", [.. new[] { typeof(RunStore), typeof(Runner.Protocol), typeof(Reference.Aligner) }.SelectMany(type => type.Module.ModuleVersionId.ToByteArray())]),
    ]);

    public Report? Find(Submission submission, string submissionHash)
    {
        try
        {
            return !again(submission) && JsonSerializer.Deserialize<StoredRun>(File.ReadAllBytes(PathOf(submission)), JsonStyle.Indented) is { FormatVersion: FormatVersion, Observed.Provenance: { } origin } run
                && run.Conditions == conditions && origin.SubmissionHash == submissionHash
                ? run.Observed with { HiddenEvidence = run.HiddenEvidence }
                : null;
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or JsonException)
        {
            return null;
        }
    }

    public void Save(Submission submission, Report observed)
    {
        if (observed.Status != Status.HarnessError)
            ReportFolder.WriteFile(PathOf(submission), JsonSerializer.Serialize(new StoredRun(FormatVersion, conditions, observed, observed.HiddenEvidence), JsonStyle.Indented));
    }

    private string PathOf(Submission submission) => Path.Combine(reports, ".runs", $"{ReportFolder.FolderName(submission.Name)}.json");

    private sealed record StoredRun(int FormatVersion, string Conditions, Report Observed, IReadOnlyList<Finding> HiddenEvidence);
}
