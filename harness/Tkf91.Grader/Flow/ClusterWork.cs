using Tkf91.Grader.Cluster;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Flow;

/// <summary>One thing for a task to do: grade a submission, or race two.</summary>
internal sealed record ClusterItem(string? Submission = null, Pairing? Pairing = null);

/// <summary>
/// Has Slurm run whatever the store lacks, and makes the reports from the store. No student's code runs here. Each task
/// is a <see cref="ClusterTask"/>.
/// </summary>
internal sealed class ClusterWork(Pipeline pipeline, JobArray jobs, Action<Step> progress) : IWorkplace
{
    public void Grade(IReadOnlyList<Submission> submissions, Action<Report> deliver)
    {
        jobs.ClearEarlier();
        var missing = new List<Submission>();
        foreach (var submission in submissions)
        {
            pipeline.Store!.ForgetIfAskedAgain(submission);
            if (pipeline.Recall(submission) is { } report)
                deliver(report);
            else
                missing.Add(submission);
        }

        var problems = Run("grading", missing.ConvertAll(submission => new ClusterItem(submission.Name)));
        foreach (var (submission, problem) in missing.Zip(problems))
        {
            var reason = problem ?? "its node stored a result for other files, another course or another grader.";
            deliver(pipeline.Recall(submission) ?? pipeline.HarnessError(submission, reason));
        }
    }

    public IReadOnlyList<string?> Race(IReadOnlyList<Pairing> pairings, IReadOnlyList<Submission> submissions) =>
        Run("racing neighbours", [.. pairings.Select(pairing => new ClusterItem(Pairing: pairing))]);

    private List<string?> Run(string activity, List<ClusterItem> items)
    {
        // Graders on one node cannot keep their students' code away from each other's hidden inputs.
        var array = jobs with { TakesWholeNodes = pipeline.IsTimed || pipeline.Course.Hidden is not null };
        return array.Run(items, done => progress(new(activity, "on Slurm", done + 1, items.Count)));
    }
}
