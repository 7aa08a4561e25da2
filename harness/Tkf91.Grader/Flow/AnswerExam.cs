using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Flow;

/// <summary>What was found out about one entry.</summary>
internal sealed record Exam(EntryResult Result, IReadOnlyList<Finding> Findings)
{
    /// <summary>For the instructor alone.</summary>
    public IReadOnlyList<Finding> HiddenEvidence { get; init; } = [];

    /// <summary>The open inputs that it answers rightly.</summary>
    public IReadOnlyList<Problem> Answered { get; init; } = [];

    public Exam With(Finding? finding) => finding is null ? this : this with { Findings = [.. Findings, finding] };
}

/// <summary>Runs, judges and diagnoses one entry, on the open, the fresh and the hidden cases.</summary>
internal sealed class AnswerExam(IEntryCode code, string entry, Course course)
{
    /// <param name="fresh">The cases that were made for this submission.</param>
    public Exam Take(Lazy<Suite> fresh)
    {
        var judge = new EntryJudge(code, entry, course);
        var (open, further) = judge.RunOpenAndFresh(fresh);
        var cases = open.Concat(further).AllCases();
        var (overall, causes) = Explain(cases, judge.JudgeOverall(open, further), judge.OverallCases(open));

        // Hidden cases run in processes and folders of their own, so nothing that they leave can show in a later run.
        var hidden = course.Hidden is null ? [] : judge.Run(course.Hidden);

        List<JudgedGroup> all = [.. open, .. further, .. hidden];
        var result = judge.Result(all, overall ?? judge.SumUp(all));
        return new(result, [.. causes, .. HiddenFailures.ForStudent(entry, hidden.AllCases())])
        {
            HiddenEvidence = [.. HiddenFailures.ForInstructor(course.Assignment, entry, hidden.AllCases())],
            Answered = [.. cases.Where(item => item.Passed).Select(item => item.Problem)],
        };
    }

    /// <summary>Does what every exam needs and no answer changes, for a core that is idle during the build.</summary>
    public static void Prepare(Course course, Lazy<Suite> fresh)
    {
        if (course.HasFreshCases)
            _ = fresh.Value;

        // An overall check keeps what it works out about each case, so it is shown the goldens as answers.
        var overall = course.Assignment.Overall;
        var cases = course.Suite.Groups.Where(group => group.Name == overall?.Group).SelectMany(group => group.Cases);
        overall?.Judge([.. cases.Select(item => course.Assignment.Judged(item, new Answer(item.Golden)))], []);
    }

    public (OverallResult? Overall, IReadOnlyList<Finding> Findings) Explain(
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
            using var trials = new Trials(code, entry, course);
            var diagnosis = new Diagnosis(trials, cases);
            var ofOverall = wrongOverall is null ? null : diagnosis.OfWrongOverall(wrongOverall, overallCases);
            return ofOverall is null ? diagnosis.Findings() : [.. diagnosis.Findings(), ofOverall];
        }

        // Another mistake can bring that verdict about by accident, and then it is not given.
        var findings = Explanations.OrVerdicts(course.Assignment, entry, cases, Search);
        var isInDoubt = wrongOverall is not null && !allPass && findings.All(one => one.Code != wrongOverall.Name);
        return (isInDoubt ? overall! with { Status = OverallStatus.NotJudged } : overall, findings);
    }
}
