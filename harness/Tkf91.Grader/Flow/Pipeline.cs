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
    : IWorkplace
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

    /// <summary>How many submissions are checked at once.</summary>
    public int Cores { get; init; } = Environment.ProcessorCount;

    /// <summary>Is called before anything is stored, and may throw to prevent that.</summary>
    public Action? BeforeStoring { get; init; }

    public Course Course => course;

    public bool IsTimed => timed;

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
        // Only those that await their timing are held, so that memory does not grow with an untimed class.
        var held = new Grading?[submissions.Count];
        try
        {
            CheckAll(submissions, held, deliver);
            TimeAll([.. held.OfType<Grading>()], deliver);
        }
        finally
        {
            Array.ForEach(held, grading => grading?.Dispose());
        }
    }

    /// <summary>Its report from the store, without running anything. Null if it has yet to be run or timed.</summary>
    public Report? Recall(Submission submission)
    {
        var grading = new Grading(submission, course, provenance, timed);
        if (grading.Read() is not { } hash)
        {
            Save(grading, sources: []);
            return Finish(grading);
        }
        if (Store?.Find(submission, hash) is not { } earlier)
            return null;

        grading.Resume(earlier);
        return grading.AwaitsTiming ? null : Finish(grading);
    }

    public IReadOnlyList<string?> Race(IReadOnlyList<Pairing> pairings, IReadOnlyList<Submission> submissions)
    {
        var problems = new List<string?>();
        foreach (var (index, pairing) in pairings.Index())
        {
            var names = $"{pairing.Upper.Submission} against {pairing.Lower.Submission}";
            progress(new("racing", names, index + 1, pairings.Count));
            problems.Add(Race(pairing, submissions));
        }

        return problems;
    }

    /// <summary>The report of a submission that could not be run.</summary>
    public Report HarnessError(Submission submission, string reason)
    {
        var grading = new Grading(submission, course, provenance, timed);
        grading.GiveUp(reason);
        return Finish(grading);
    }

    private void CheckAll(IReadOnlyList<Submission> submissions, Grading?[] held, Action<Report> deliver)
    {
        var oneByOne = Partitioner.Create(submissions.Index(), EnumerablePartitionerOptions.NoBuffering);
        Parallel.ForEach(oneByOne, new() { MaxDegreeOfParallelism = Cores }, numbered =>
        {
            var (index, submission) = numbered;
            var grading = new Grading(submission, course, provenance, timed);
            held[index] = grading;
            Check(grading, new("checking", submission.Name, index + 1, submissions.Count));
            if (grading.AwaitsTiming)
                return;

            deliver(Finish(grading));
            held[index] = null;
        });
    }

    private void Check(Grading grading, Step step)
    {
        if (grading.Read() is not { } hash)
        {
            Save(grading, sources: []);
            return;
        }

        if (Store?.Find(grading.Submission, hash) is { } earlier)
        {
            grading.Resume(earlier);
            if (grading.AwaitsTiming)
                grading.Rebuild();
            return;
        }

        progress(step);
        var sources = grading.Examine(hasSpareCores: Cores >= 2 * step.Total);
        Save(grading, sources);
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

            Save(grading, sources: null);
            deliver(Finish(grading));
        }
    }

    private string? Race(Pairing pairing, IReadOnlyList<Submission> submissions)
    {
        try
        {
            var ratio = Duelling.Run(pairing, submissions, course);
            BeforeStoring?.Invoke();
            Store!.Duels.Save(pairing, ratio);
            return null;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            return error.Root().Message;
        }
    }

    /// <param name="sources">Null if they have been saved.</param>
    private void Save(Grading grading, List<SourceText>? sources)
    {
        if (Store is null || grading.Report.Status == Status.HarnessError)
            return;

        BeforeStoring?.Invoke();
        if (sources is not null)
            Store.Sources.Save(grading.Submission.Name, sources);
        if (grading.Report.Provenance.SubmissionHash is not null)
            Store.Save(grading.Submission, grading.Observed);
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
