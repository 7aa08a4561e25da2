using System.Collections.Concurrent;
using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Store;

namespace Tkf91.Grader.Flow;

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
        var gradings = submissions.Select(submission => new Grading(submission, course, provenance, timed)).ToList();
        void Finish(Grading grading)
        {
            grading.Dispose();
            var report = AsAsked(grading.Report, grading.Submission);
            finished(grading.Submission, Scorer.Score(report, course.Rubric, Adjustments?[grading.Submission.Name]));
        }

        try
        {
            var oneByOne = Partitioner.Create(gradings, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(
                oneByOne,
                new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
                (grading, _, index) =>
                {
                    Check(grading, (int)index + 1, gradings.Count);
                    if (!grading.AwaitsTiming)
                        Finish(grading);
                }
            );

            var waiting = gradings.FindAll(grading => grading.AwaitsTiming);
            foreach (var (index, grading) in waiting.Index())
            {
                progress($"timing {grading.Submission.Name}{Place(index + 1, waiting.Count)}");
                grading.Time();
                Store?.Save(grading.Submission, grading.Observed);
                Finish(grading);
            }
        }
        finally
        {
            gradings.ForEach(grading => grading.Dispose());
        }
    }

    private static string Place(int number, int total) => total > 1 ? $" ({number} of {total})" : "";

    private void Check(Grading grading, int number, int total)
    {
        if (grading.Read() is not { } hash)
            return;
        if (Store?.Find(grading.Submission, hash) is { } earlier)
        {
            grading.Resume(earlier);
            return;
        }

        progress($"checking {grading.Submission.Name}{Place(number, total)}");
        grading.Examine(cores: Math.Max(1, Environment.ProcessorCount / total));
        Store?.Save(grading.Submission, grading.Observed);
    }

    // The student of a stored run may since have been marked late.
    private Report AsAsked(Report observed, Submission submission)
    {
        var report = observed with
        {
            Submission = submission.Name,
            Origin = submission.Origin,
            Timed = timed,
            TimingIsAdvisory = timed && TimingIsAdvisory,
        };
        if (submission.Origin?.Late == true)
        {
            report = report with
            {
                Findings =
                [
                    .. report.Findings,
                    Finding.Note(
                        "late",
                        "The platform marks this submission as late. Any penalty is a line of its own among the points."
                    ),
                ],
            };
        }

        if (TimingIsAdvisory)
            report = report with { Findings = [.. report.Findings.Where(finding => finding.Code != "noisy-timing")] };
        return report;
    }
}
