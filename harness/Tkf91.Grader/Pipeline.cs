using System.Collections.Concurrent;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader;

/// <summary>suite + submission → build → run → judge → diagnose → time → score → report</summary>
/// <param name="progress">Told what is going on, from any thread.</param>
internal sealed class Pipeline(Course course, ContainmentResult containment, bool timed, Action<string> progress)
{
    /// <summary>Checks the submissions on all cores, and only then times them, one by one.</summary>
    /// <param name="finished">Given each report as soon as it is final, from any thread.</param>
    public void Grade(IReadOnlyList<Submission> submissions, Action<Submission, Report> finished)
    {
        var provenance = Provenance.Here(course.Suite, containment);
        var gradings = submissions.Select(submission => (Submission: submission, Grading: new Grading(submission, course, provenance, timed))).ToList();
        void Finish(Submission submission, Grading grading)
        {
            grading.Dispose();
            finished(submission, Scorer.Score(grading.Report, course.Rubric));
        }

        try
        {
            var started = 0;
            var oneByOne = Partitioner.Create(gradings, EnumerablePartitionerOptions.NoBuffering);
            Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, item =>
            {
                progress($"checking {item.Submission.Name}{Place(Interlocked.Increment(ref started), gradings.Count)}");
                item.Grading.Examine(cores: Math.Max(1, Environment.ProcessorCount / gradings.Count));
                if (!item.Grading.AwaitsTiming)
                    Finish(item.Submission, item.Grading);
            });

            var waiting = gradings.FindAll(item => item.Grading.AwaitsTiming);
            foreach (var (index, (submission, grading)) in waiting.Index())
            {
                progress($"timing {submission.Name}{Place(index + 1, waiting.Count)}");
                grading.Time();
                Finish(submission, grading);
            }
        }
        finally
        {
            gradings.ForEach(item => item.Grading.Dispose());
        }
    }

    private static string Place(int number, int total) => total > 1 ? $" ({number} of {total})" : "";
}
