using System.Collections.Concurrent;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Store;

namespace Tkf91.Grader.Flow;

/// <summary>intake → build → run → judge → diagnose → time → profile → store → score</summary>
/// <param name="wantsTiming">It has no effect on an assignment that is not timed.</param>
/// <param name="progress">Told what is going on, from any thread.</param>
internal sealed class Pipeline(Course course, Provenance provenance, bool wantsTiming, Action<Step> progress)
{
    private static readonly Finding LateNote = Finding.Note(
        "late",
        "The platform marks this submission as late. Any penalty is a line of its own among the points."
    );

    private readonly bool timed = wantsTiming && course.Assignment.Speed is not null;

    /// <summary>Without one, every submission is run.</summary>
    public RunStore? Store { get; init; }

    /// <summary>By the name of the submission.</summary>
    public ILookup<string, Adjustment>? Adjustments { get; init; }

    /// <summary>Speed is measured and shown, but earns no points.</summary>
    public bool TimingIsAdvisory { get; init; }

    /// <summary>Whether to find where the time of each timed entry goes, which takes seconds.</summary>
    public bool WantsProfiles { get; init; }

    public Report Grade(Submission submission)
    {
        var reports = new List<Report>();
        Grade([submission], reports.Add);
        return reports[0];
    }

    /// <summary>Checks the submissions on all cores, and only then times them, one by one.</summary>
    /// <param name="deliver">Given each report as soon as it is final, from any thread.</param>
    public void Grade(IReadOnlyList<Submission> submissions, Action<Report> deliver)
    {
        var gradings = submissions.Select(submission => new Grading(submission, course, provenance, timed)).ToList();
        try
        {
            CheckAll(gradings, deliver);
            TimeAll(gradings.FindAll(grading => grading.AwaitsTiming), deliver);
        }
        finally
        {
            gradings.ForEach(grading => grading.Dispose());
        }
    }

    private void CheckAll(List<Grading> gradings, Action<Report> deliver)
    {
        var oneByOne = Partitioner.Create(gradings.Index(), EnumerablePartitionerOptions.NoBuffering);
        var allCores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.ForEach(oneByOne, allCores, numbered =>
        {
            var (index, grading) = numbered;
            Check(grading, new("checking", grading.Submission.Name, index + 1, gradings.Count));
            if (!grading.AwaitsTiming)
                deliver(Finish(grading));
        });
    }

    private void Check(Grading grading, Step step)
    {
        if (grading.Read() is not { } hash)
            return;

        if (Store?.Find(grading.Submission, hash) is { } earlier)
        {
            grading.Resume(earlier);
            return;
        }

        progress(step);
        grading.Examine(cores: Math.Max(1, Environment.ProcessorCount / step.Total));
        Store?.Save(grading.Submission, grading.Observed);
    }

    private void TimeAll(List<Grading> gradings, Action<Report> deliver)
    {
        foreach (var (index, grading) in gradings.Index())
        {
            progress(new("timing", grading.Submission.Name, index + 1, gradings.Count));
            grading.Time();
            if (WantsProfiles)
            {
                progress(new("profiling", grading.Submission.Name, index + 1, gradings.Count));
                grading.Profile();
            }

            Store?.Save(grading.Submission, grading.Observed);
            deliver(Finish(grading));
        }
    }

    private Report Finish(Grading grading)
    {
        grading.Dispose();
        var report = AsAsked(grading.Report, grading.Submission);
        return Scorer.Score(report, course.Rubric, Adjustments?[grading.Submission.Name]);
    }

    // A stored run may be from before the student was marked late, or from a command with other options.
    private Report AsAsked(Report observed, Submission submission)
    {
        var findings = observed.Findings.ToList();
        if (submission.Origin?.Late == true)
            findings.Add(LateNote);
        if (TimingIsAdvisory)
            findings.RemoveAll(finding => finding.Code == "noisy-timing");

        return observed with
        {
            View = course.Assignment.View,
            Submission = submission.Name,
            Origin = submission.Origin,
            Findings = findings,
            Timed = timed,
            TimingIsAdvisory = timed && TimingIsAdvisory,
        };
    }
}

/// <summary>What the pipeline is starting on.</summary>
/// <param name="Number">Its place among those that go through this activity, from 1.</param>
internal sealed record Step(string Activity, string Submission, int Number, int Total)
{
    public override string ToString() => $"{Activity} {Submission}{(Total > 1 ? $" ({Number} of {Total})" : "")}";
}
