using Tkf91.Grader.Build;
using Tkf91.Grader.Copies;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Profiling;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Store;
using Tkf91.Grader.Suites;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Flow;

/// <summary>One submission on its way through the stages. Its build is kept until it has been timed.</summary>
internal sealed class Grading(Submission submission, Course course, Provenance provenance, bool timed) : IDisposable
{
    private Unwrapped? handedIn;
    private ScratchFolder? folder;
    private BuiltSubmission? built;
    private Report? beforeTiming;

    public Submission Submission => submission;

    /// <summary>What has been observed so far, without points.</summary>
    public Report Report { get; private set; } =
        new()
        {
            Submission = submission.Name,
            Status = Status.BuildFailed,
            Assignment = course.Assignment.StoredId,
            Entries = [.. course.Contract.Entries().Select(entry => new EntryResult(entry, EntryStatus.Missing))],
            Findings = [],
            Timed = timed,
            Provenance = provenance,
        };

    /// <summary>What to store of it.</summary>
    public Observed Observed => beforeTiming is null ? new(Report) : new(beforeTiming, Report);

    public bool AwaitsTiming => timed && beforeTiming is null && Qualified.Count > 0;

    private List<EntryResult> Qualified => [.. Report.Entries.Where(entry => entry.Qualifies())];

    /// <summary>
    /// Reads the files, and gives their hash. Null if they cannot be read, which the report then says.
    /// </summary>
    public string? Read()
    {
        Guarded(ReadFiles);
        return Report.Provenance.SubmissionHash;
    }

    /// <summary>Takes an earlier run in place of a new one.</summary>
    public void Resume(Observed earlier)
    {
        Report = earlier.Untimed;
        if (timed && earlier.Timed is not null)
        {
            beforeTiming = earlier.Untimed;
            Report = earlier.Timed;
        }
    }

    /// <summary>For a resumed run whose timing is still to come.</summary>
    public void Rebuild()
    {
        Guarded(() => Build(keepsRunner: false));
        handedIn = null;
    }

    /// <summary>Gives it a harness error in place of a result.</summary>
    public void GiveUp(string reason)
    {
        var message = $"The grader failed, which is no fault of the submission: {reason}";
        Report = Report with
        {
            Status = Status.HarnessError,
            Entries = [],
            Findings = [new("harness-error", null, message)],
        };
    }

    /// <param name="hasSpareCores">Whether its entries may run side by side.</param>
    /// <returns>The sources that were graded.</returns>
    public List<SourceText> Examine(bool hasSpareCores)
    {
        var workHash = SubmissionTop.HashBelow(handedIn!.Files);
        var fresh = new Lazy<Suite>(() => FreshCases.For(course.Assignment, workHash, course.Suite));
        if (hasSpareCores)
            Task.Run(() => AnswerExam.Prepare(course, fresh));
        Guarded(() => ExamineEntries(Build(keepsRunner: true), fresh, hasSpareCores));
        built?.Code.EndKeptRunner();

        // What was skipped may be the very reason why nothing could be built.
        if (Report.Status != Status.HarnessError)
            Report = Report with { Findings = [.. Report.Findings, .. handedIn.Notes] };
        var sources = GradedSources.Among(handedIn.Files, built?.NeededFiles ?? []);
        handedIn = null;
        return sources;
    }

    public void Time()
    {
        beforeTiming = Report;
        Guarded(RaceEntries);
    }

    /// <summary>Gives each timed entry its profile.</summary>
    public void Profile()
    {
        EntryResult Profiled(EntryResult entry) =>
            entry.Timing is null ? entry : entry with { Profile = Profiler.Of(built!, entry, course) };
        Report = Report with { Entries = [.. Report.Entries.Select(Profiled)] };
    }

    public void Dispose() => folder?.Dispose();

    private void ReadFiles()
    {
        handedIn = Unwrapping.Read(submission, Builder.IsCode);
        var hash = SubmittedFile.Hash(handedIn.Files);
        Report = Report with { Provenance = provenance with { SubmissionHash = hash } };
    }

    private Prepared Build(bool keepsRunner)
    {
        folder = new();
        var builder = new Builder(handedIn!.Files, folder, course);
        var prepared = builder.Build(course.Programs?.For(submission), keepsRunner);
        built = prepared.Built;
        return prepared;
    }

    private void ExamineEntries(Prepared prepared, Lazy<Suite> fresh, bool sideBySide)
    {
        var described = Report.Provenance with
        {
            SubmissionKind = prepared.Built.Kind,
            Compiler = prepared.Built.Compiler,
        };
        Report = Report with { Status = Status.Failed, Provenance = described };

        var exams = TakeExams(prepared, fresh, sideBySide);
        Report = Report with
        {
            Entries = [.. exams.Select(exam => exam.Result)],
            HiddenEvidence = [.. exams.SelectMany(exam => exam.HiddenEvidence)],
        };

        var (checks, faults) = QualityChecks.Run(prepared.Built, Qualified, course);
        Report = Report with { Quality = checks };
        var findings = exams.SelectMany(exam => exam.Findings).Concat(faults).Concat(prepared.Built.Notes);
        Conclude([.. Report.Entries], [.. findings]);
    }

    private Exam[] TakeExams(Prepared prepared, Lazy<Suite> fresh, bool sideBySide)
    {
        Exam Take(string entry) => new EntryExam(prepared.Built, entry, course, fresh).Take(prepared.SearchFor(entry));
        Task<Exam> Start(string entry) => Task.Factory.StartNew(() => Take(entry), TaskCreationOptions.LongRunning);

        var entries = course.Contract.Entries();
        return sideBySide ? Task.WhenAll(entries.Select(Start)).Result : [.. entries.Select(Take)];
    }

    private void RaceEntries()
    {
        var names = Qualified.ConvertAll(entry => entry.Name);
        var race = RunRace(names);
        Report = Report with { Baseline = race.Timings[OwnCode.Baseline], Reference = race.Timings[OwnCode.Reference] };

        var entries = Report.Entries.Select(race.AppliedTo).ToList();
        var explained = race.Failures.SelectMany(failure => Explain(failure.Key, failure.Value));
        Conclude(entries, [.. Report.Findings, .. explained, .. race.Notes(built!.StartsAnew)]);

        if (!course.Assignment.FillsMatrix)
            return;

        // They go before the other notes, of which a terminal shows only the first few.
        var slow = SlowNotes.Of(built, entries, course.Assignment.Speed!, race.FallOffs);
        Report = Report with { Findings = [.. slow.Concat(Report.Findings).OrderBy(finding => finding.Severity)] };
    }

    private RaceResult RunRace(List<string> entries)
    {
        using var race = new Race(course, built!.StartsAnew);
        return race.Run(built.Code, entries);
    }

    private IReadOnlyList<Finding> Explain(string entry, JudgedCase timedFailure)
    {
        IReadOnlyList<Finding> Search()
        {
            using var trials = new Trials(built!.Code, entry, course);
            return [Diagnosis.OfTimedFailure(trials, timedFailure)];
        }

        return Explanations.OrVerdicts(course.Assignment, entry, [timedFailure], Search);
    }

    private void Conclude(List<EntryResult> entries, List<Finding> findings)
    {
        static bool IsError(Finding finding) => finding.Severity == Severity.Error;
        bool Any(EntryStatus status) => entries.Exists(entry => entry.Status == status);
        if (Any(EntryStatus.Skipped) && !Any(EntryStatus.Passed) && !Any(EntryStatus.Failed))
        {
            throw new HarnessException(
                "this CPU can run none of the submission's entries; grade it on one with SSE3 and AVX."
            );
        }

        // Leaving out an entry only forgoes its points, but there must be one.
        var hasNoEntry = entries.TrueForAll(entry => entry.Status == EntryStatus.Missing);
        if (hasNoEntry && !findings.Exists(IsError))
            findings[0] = findings[0] with { Severity = Severity.Error };

        Report = Report with
        {
            Status = findings.Exists(IsError) || Any(EntryStatus.Failed) ? Status.Failed : Status.Passed,
            Entries = entries,
            Findings = [.. findings.OrderBy(finding => finding.Severity)],
        };
    }

    // Only a SubmissionException is the student's doing, and only until an entry has passed. Whatever else goes wrong
    // is ours, foreseen or not. So is anything that happened on a full disk, which can look like a crash or a failed
    // build.
    private void Guarded(Action stage)
    {
        try
        {
            try
            {
                stage();
            }
            finally
            {
                ScratchFolder.RequireRoom();
            }
        }
        catch (SubmissionException refusal) when (Report.Status == Status.BuildFailed || Qualified.Count == 0)
        {
            Report = Report with { Findings = [Finding.Of(refusal)] };
        }
        catch (Exception error)
        {
            GiveUp(error.Root().Message);
        }
    }
}
