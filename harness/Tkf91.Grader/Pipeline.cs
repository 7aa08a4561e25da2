using System.Collections.Concurrent;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Results;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader;

/// <summary>suite + submission → build → run → judge → diagnose → time → score → report</summary>
/// <param name="progress">Told what is going on, from any thread.</param>
internal sealed class Pipeline(Course course, ContainmentResult containment, bool timed, Action<string> progress)
{
    /// <summary>Without one, every submission is run.</summary>
    public RunStore? Store { get; init; }

    /// <summary>By the name of the submission.</summary>
    public ILookup<string, Adjustment>? Adjustments { get; init; }

    /// <summary>Speed is measured and shown, but earns no points.</summary>
    public bool TimingIsAdvisory { get; init; }

    /// <summary>Checks the submissions on all cores, and only then times them, one by one.</summary>
    /// <param name="finished">Given each report as soon as it is final, from any thread.</param>
    public void Grade(IReadOnlyList<Submission> submissions, Action<Submission, Report> finished)
    {
        var provenance = Provenance.Here(course.Suite, containment);
        var gradings = submissions.Select(submission => (Submission: submission, Grading: new Grading(submission, course, provenance, timed))).ToList();
        void Finish(Submission submission, Grading grading)
        {
            grading.Dispose();
            finished(submission, Scorer.Score(AsAsked(grading.Report, submission), course.Rubric, Adjustments?[submission.Name]));
        }

        try
        {
            var started = 0;
            var oneByOne = Partitioner.Create(gradings, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, item =>
            {
                var (place, wasRun) = (Place(Interlocked.Increment(ref started), gradings.Count), false);
                item.Grading.Examine(cores: Math.Max(1, Environment.ProcessorCount / gradings.Count), hash =>
                {
                    var earlier = Store?.Find(item.Submission, hash);
                    if (wasRun = earlier is null)
                        progress($"checking {item.Submission.Name}{place}");
                    return earlier;
                });
                if (wasRun)
                    Store?.Save(item.Submission, item.Grading.Report);
                if (!item.Grading.AwaitsTiming)
                    Finish(item.Submission, item.Grading);
            });

            var waiting = gradings.FindAll(item => item.Grading.AwaitsTiming);
            foreach (var (index, (submission, grading)) in waiting.Index())
            {
                progress($"timing {submission.Name}{Place(index + 1, waiting.Count)}");
                grading.Time();
                Store?.Save(submission, grading.Report);
                Finish(submission, grading);
            }
        }
        finally
        {
            gradings.ForEach(item => item.Grading.Dispose());
        }
    }

    private static string Place(int number, int total) => total > 1 ? $" ({number} of {total})" : "";

    // A stored run may have been timed, and its student may since have been marked late.
    private Report AsAsked(Report observed, Submission submission)
    {
        var report = observed with { Submission = submission.Name, Origin = submission.Origin, Timed = timed, TimingIsAdvisory = timed && TimingIsAdvisory };
        if (submission.Origin?.Late == true)
            report = report with { Findings = [.. report.Findings, Finding.Note("late", "The platform marks this submission as late. Any penalty is a line of its own among the points.")] };
        if (!timed || TimingIsAdvisory)
            report = report with { Findings = [.. report.Findings.Where(finding => finding.Code != "noisy-timing")] };
        return timed ? report : report with { Baseline = null, Reference = null, Entries = [.. report.Entries.Select(entry => entry with { Timing = null, SpeedupOverScalar = null })] };
    }
}
