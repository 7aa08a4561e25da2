using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Timing;
using Tkf91.Runner;

namespace Tkf91.Grader;

/// <summary>One submission on its way through the stages. Its build is kept until it has been timed.</summary>
internal sealed class Grading(Submission submission, Course course, Provenance provenance, bool timed) : IDisposable
{
    private ScratchFolder? folder;
    private BuiltSubmission? built;

    /// <summary>What has been observed so far, without points.</summary>
    public Report Report { get; private set; } = new()
    {
        Submission = submission.Name,
        Status = Status.BuildFailed,
        Entries = [.. EntryNames.All.Select(entry => new EntryResult(entry, EntryStatus.Missing))],
        Findings = [],
        Timed = timed,
        Provenance = provenance,
    };

    public bool AwaitsTiming => timed && Report.Status != Status.HarnessError && CorrectEntries.Count > 0 && Report.Baseline is null;

    private List<string> CorrectEntries => [.. Report.Entries.Where(entry => entry.Status == EntryStatus.Passed).Select(entry => entry.Name)];

    /// <param name="cores">How many entries may run at once.</param>
    /// <param name="findEarlier">Given the submission's hash. What it gives is taken instead of a new run.</param>
    public void Examine(int cores, Func<string, Report?> findEarlier) => Guarded(() =>
    {
        var (files, intakeNotes) = Unwrapping.Read(submission, Builder.IsCode);
        var hash = SubmittedFile.Hash(files);
        var earlier = findEarlier(hash);
        Report = earlier ?? Report with { Provenance = Report.Provenance with { SubmissionHash = hash } };
        if (earlier is not null && !AwaitsTiming)
            return;

        built = Builder.Build(files, folder = new(), course);
        if (earlier is not null)
            return;

        Report = Report with { Status = Status.Failed, Provenance = Report.Provenance with { SubmissionKind = built.Kind } };

        var found = built.FindEntries();
        var exams = new Exam[EntryNames.All.Count];
        Parallel.For(0, exams.Length, new() { MaxDegreeOfParallelism = cores }, index =>
            exams[index] = EntryExam.Take(built, found.FirstOrDefault(search => search.Entry == EntryNames.All[index]) ?? new(EntryNames.All[index], false, []), course));

        Report = Report with { Entries = [.. exams.Select(exam => exam.Result)], HiddenEvidence = [.. exams.SelectMany(exam => exam.HiddenEvidence)] };
        var (checks, faults) = QualityChecks.Run(built, CorrectEntries, course);
        Report = Report with { Quality = checks };
        Conclude([.. Report.Entries], [.. exams.SelectMany(exam => exam.Findings), .. faults, .. built.Notes, .. intakeNotes]);
    });

    public void Time() => Guarded(() =>
    {
        var (timings, failures) = new Race(course).Run(built!.Code, CorrectEntries);
        Report = Report with { Baseline = timings[Race.Baseline], Reference = timings[Race.Reference] };
        Conclude(
            [.. Report.Entries.Select(entry => failures.ContainsKey(entry.Name) ? entry with { Status = EntryStatus.Failed } : Timed(entry, timings))],
            [
                .. Report.Findings,
                .. failures.Select(failure => Explain(failure.Key, failure.Value)),
                .. TimingNotes(timings),
            ]);
    });

    public void Dispose() => folder?.Dispose();

    private static EntryResult Timed(EntryResult entry, IReadOnlyDictionary<string, TimingResult> timings) => entry with
    {
        Timing = timings.GetValueOrDefault(entry.Name),
        SpeedupOverScalar = entry.Name == EntryNames.Scalar ? null : timings.GetValueOrDefault(entry.Name)?.Speedup.Value / timings.GetValueOrDefault(EntryNames.Scalar)?.Speedup.Value,
    };

    private Finding Explain(string entry, JudgedCase timedFailure)
    {
        using var trials = new Trials(built!.Code, entry, course);
        return Diagnosis.OfTimedFailure(trials, timedFailure);
    }

    private IEnumerable<Finding> TimingNotes(IReadOnlyDictionary<string, TimingResult> timings)
    {
        if (EntryNames.All.Where(timings.ContainsKey).MaxBy(entry => timings[entry].Speedup.Value) is { } fastest && timings[fastest].Noisy)
            yield return Finding.Note("noisy-timing", "The timing stayed noisy. Time it again on an idle machine; tkf91 doctor lists the sources of noise.") with { Entry = fastest };
        if (built is ProgramSubmission)
            yield return Finding.Note("start-up-included", "A program is started anew for each pair, so its time includes its start-up.");
    }

    private void Conclude(List<EntryResult> entries, List<Finding> findings)
    {
        bool Any(EntryStatus status) => entries.Exists(entry => entry.Status == status);
        if (Any(EntryStatus.Skipped) && !Any(EntryStatus.Passed) && !Any(EntryStatus.Failed))
            throw new HarnessException("this CPU can run none of the submission's entries; grade it on one with SSE3 and AVX.");

        // Leaving out an entry only forgoes its points, but there must be one.
        if (entries.TrueForAll(entry => entry.Status == EntryStatus.Missing) && findings.TrueForAll(finding => finding.Severity != Severity.Error))
            findings[0] = findings[0] with { Severity = Severity.Error };

        Report = Report with
        {
            Status = findings.Exists(finding => finding.Severity == Severity.Error) || Any(EntryStatus.Failed) ? Status.Failed : Status.Passed,
            Entries = entries,
            Findings = [.. findings.OrderBy(finding => finding.Severity)],
        };
    }

    // Only a SubmissionException is the student's doing, and only until an entry has passed. Whatever else goes wrong is ours,
    // foreseen or not. So is anything that happened on a full disk, which can look like a crash or a failed build.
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
        catch (SubmissionException refusal) when (Report.Status == Status.BuildFailed || CorrectEntries.Count == 0)
        {
            Report = Report with { Findings = [new(refusal.Code, null, refusal.Message) { Detail = refusal.Detail is null ? null : SafeText.Excerpt(refusal.Detail) }] };
        }
        catch (Exception error)
        {
            Report = Report with
            {
                Status = Status.HarnessError,
                Entries = [],
                Findings = [new("harness-error", null, $"The grader failed, which is no fault of the submission: {error.Root().Message}")],
            };
        }
    }
}
