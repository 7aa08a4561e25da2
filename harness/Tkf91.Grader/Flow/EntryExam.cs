using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Quality.Vectors;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader.Flow;

/// <param name="HiddenEvidence">For the instructor alone.</param>
internal sealed record Exam(EntryResult Result, IReadOnlyList<Finding> Findings, IReadOnlyList<Finding> HiddenEvidence);

/// <summary>Runs, judges and diagnoses one entry.</summary>
/// <param name="fresh">The cases that were made for this submission.</param>
internal sealed class EntryExam(BuiltSubmission built, string entry, Course course, Lazy<Suite> fresh)
{
    /// <param name="search">Null if the entry was not even looked for.</param>
    public Exam Take(EntrySearch? search)
    {
        if (built.Failures.TryGetValue(entry, out var failure))
            return NotRun(EntryStatus.Failed, Finding.Of(failure));
        if (search is not { Callable: true })
            return NotRun(EntryStatus.Missing, Missing(search?.Candidates ?? []));
        if (!built.Needs(entry).IsOnThisCpu())
        {
            var note = Finding.Note(
                "skipped",
                "This CPU lacks instructions that the entry needs, so it was not graded."
            );
            return NotRun(EntryStatus.Skipped, note);
        }

        var exam = RunAll();
        return search.Departures is [_, ..] ? exam with { Findings = [.. exam.Findings, Tolerated(search)] } : exam;
    }

    private Exam NotRun(EntryStatus status, Finding finding) =>
        new(new(entry, status), [finding with { Entry = entry }], []);

    private Exam RunAll()
    {
        var judge = new EntryJudge(built.Code, entry, course);
        var open = judge.Run(course.Suite);
        var further = judge.RunFresh(open, fresh);
        var cases = open.Concat(further).AllCases();
        var (overall, causes) = Explain(cases, judge.JudgeOverall(open, further), judge.OverallCases(open));

        // Hidden cases run in processes and folders of their own, so nothing that they leave can show in a later run.
        var hidden = course.Hidden is null ? [] : judge.Run(course.Hidden);
        var (vectors, vectorFindings) = ExamineVectors(cases.FindAll(item => item.Passed));

        var result = judge.Result([.. open, .. further, .. hidden], overall) with { Vectors = vectors };
        var hiddenCounts = HiddenFailures.ForStudent(entry, hidden.AllCases());
        var hiddenEvidence = HiddenFailures.ForInstructor(course.Assignment, entry, hidden.AllCases());
        return new(result, [.. causes, .. hiddenCounts, .. vectorFindings], [.. hiddenEvidence]);
    }

    private (OverallResult? Overall, IReadOnlyList<Finding> Findings) Explain(
        List<JudgedCase> cases,
        OverallResult? overall,
        List<JudgedCase> overallCases
    )
    {
        var wrongOverall = overall?.Status == OverallStatus.Wrong ? overall : null;
        var allPass = cases.TrueForAll(item => item.Passed);
        if (wrongOverall is null && allPass)
            return (overall, []);

        IReadOnlyList<Finding> Search()
        {
            using var trials = new Trials(built.Code, entry, course);
            var diagnosis = new Diagnosis(trials, cases);
            var ofOverall = wrongOverall is null ? null : diagnosis.OfWrongOverall(wrongOverall, overallCases);
            return ofOverall is null ? diagnosis.Findings() : [.. diagnosis.Findings(), ofOverall];
        }

        // Another mistake can bring that verdict about by accident, and then it is not given.
        var findings = Explanations.OrVerdicts(course.Assignment, entry, cases, Search);
        var isInDoubt = wrongOverall is not null && !allPass && findings.All(one => one.Code != wrongOverall.Name);
        return (isInDoubt ? overall! with { Status = OverallStatus.NotJudged } : overall, findings);
    }

    // A wrong entry earns part of its points too, so it must be vector code as well.
    private (VectorEvidence? Vectors, List<Finding> Findings) ExamineVectors(List<JudgedCase> passed)
    {
        var (vectors, finding) =
            entry != EntryNames.Scalar && passed.Count > 0
                ? Vectorization.Examine(built, entry, [.. passed.Select(item => item.Problem)], course)
                : default;
        List<Finding> findings = finding is null ? [] : [finding];
        if (built.Needs(entry) > InstructionSets.ClaimedBy(entry) && vectors?.Status != VectorStatus.TooWide)
        {
            var message =
                $"The entry was built for {built.Needs(entry).Name()}, "
                + "since a file that it uses compiles under nothing less. That costs no points.";
            findings.Add(Finding.Note("wider-build", message) with { Entry = entry });
        }

        return (vectors, findings);
    }

    private Finding Missing(string[] candidates) =>
        candidates.Length == 0
            ? Finding.Note("missing-entry", "No such entry was found.") with
            {
                Detail = FoundAndExpected([]),
            }
            : new("misdeclared-entry", entry, "The entry is not declared as the contract says.")
            {
                Detail = FoundAndExpected(candidates),
            };

    private Finding Tolerated(EntrySearch search) =>
        Finding.Note(
            "misdeclared-entry",
            "The entry is not declared as the contract says, but was graded all the same."
        ) with
        {
            Entry = entry,
            Detail = FoundAndExpected(search.Departures),
        };

    private string FoundAndExpected(string[] found) =>
        string.Concat(found.Select(declaration => $"Found     {SafeText.Shorten(declaration, 400)}\n"))
        + $"Expected  {built.Declaration(course.Contract, entry)}";
}
