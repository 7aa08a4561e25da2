using Tkf91.Grader.Build;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Quality;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader;

/// <param name="HiddenEvidence">For the instructor alone.</param>
internal sealed record Exam(EntryResult Result, IReadOnlyList<Finding> Findings, IReadOnlyList<Finding> HiddenEvidence);

/// <summary>Runs, judges and diagnoses one entry.</summary>
internal static class EntryExam
{
    public static Exam Take(BuiltSubmission built, EntrySearch search, Course course)
    {
        var entry = search.Entry;
        if (!search.Callable)
            return new(new(entry, EntryStatus.Missing), [Missing(search, built.Declaration(entry))], []);
        if (!built.Needs(entry).IsOnThisCpu())
            return new(new(entry, EntryStatus.Skipped), [Finding.Note("skipped", "This CPU lacks instructions that the entry needs, so it was not graded.") with { Entry = entry }], []);

        var groups = Sit(built, entry, course.Suite, course);
        var cases = groups.SelectMany(group => group.Cases).ToList();
        var tieCases = groups.Where(group => group.Group.Name == Suite.TieGroup).SelectMany(group => group.Cases).ToList();
        var ties = TieOrderJudge.Judge(tieCases);
        var passed = cases.TrueForAll(item => item.Passed) && ties.Status != TieOrderStatus.Wrong;

        using var trials = new Trials(built.Code, entry, course);
        var diagnosis = new Diagnosis(trials, cases, course.Judging);
        List<Finding> findings = passed ? [] : [.. diagnosis.Findings()];
        if (ties.Status == TieOrderStatus.Wrong && diagnosis.OfWrongTieOrder(tieCases, ties) is { } wrongOrder)
            findings.Add(wrongOrder);
        else if (ties.Status == TieOrderStatus.Wrong)
            ties = ties with { Status = TieOrderStatus.NotJudged };

        // Hidden cases run in processes and folders of their own, so nothing that they leave can show in a later run.
        var hidden = course.Hidden is null ? [] : Sit(built, entry, course.Hidden, course);
        var hiddenFailures = hidden.SelectMany(group => group.Cases).Where(item => !item.Passed).ToList();
        if (hiddenFailures.Count > 0)
            findings.Add(OfHidden(entry, hiddenFailures, hidden.Sum(group => group.Cases.Count)));

        var result = new EntryResult(entry, passed && hiddenFailures.Count == 0 ? EntryStatus.Passed : EntryStatus.Failed) { Groups = [.. groups.Concat(hidden).Select(group => Count(group.Group, group.Cases))], TieOrder = ties };

        // A wrong entry earns part of its points too, so it must be vector code as well.
        var (vectors, finding) = entry != EntryNames.Scalar && cases.Exists(item => item.Passed) ? Vectorization.Examine(built, entry, course) : default;
        if (finding is not null)
            findings.Add(finding);
        if (built.Needs(entry) > InstructionSets.ClaimedBy(entry) && vectors?.Status != VectorStatus.TooWide)
        {
            var message = $"The entry was built for {built.Needs(entry).Name()}, since a file that it uses compiles under nothing less. That costs no points.";
            findings.Add(Finding.Note("wider-build", message) with { Entry = entry });
        }

        return new(result with { Vectors = vectors }, findings, [.. Evidence(entry, hiddenFailures)]);
    }

    private static List<(CaseGroup Group, List<JudgedCase> Cases)> Sit(BuiltSubmission built, string entry, Suite suite, Course course)
    {
        var outcomes = SuiteRun.Run(built.Code, entry, suite, course.Limits);
        return [.. suite.Groups.Select(group => (group, group.Cases.Select(item => AnswerJudge.Judge(item, outcomes[item.Name], course.Judging)).ToList()))];
    }

    private static Finding OfHidden(string entry, List<JudgedCase> failures, int total) => new(
        "hidden-cases", entry,
        $"The entry fails {failures.Count} of {total} hidden cases: {string.Join(", ", failures.CountBy(item => item.Verdict).OrderBy(same => same.Key).Select(same => $"{same.Value} {Spelling.Kebab(same.Key)}"))}.");

    private static IEnumerable<Finding> Evidence(string entry, List<JudgedCase> hiddenFailures) =>
        from item in hiddenFailures.OrderBy(item => item.Case.Problem.Letters).DistinctBy(item => item.Verdict)
        select new Finding(item.Verdict.Code(), entry, "The shortest hidden case with this verdict. Keep it from students.")
        {
            Detail = item.Reason,
            Example = Example.Of(item, entry, item.Case, (item.Outcome as Fault)?.Printed),
        };

    private static GroupResult Count(CaseGroup group, List<JudgedCase> cases) => new(
        group.Name, group.Purpose, cases.Count, cases.Count(item => item.Passed),
        cases.Where(item => !item.Passed).CountBy(item => Spelling.Kebab(item.Verdict)).ToDictionary());

    private static Finding Missing(EntrySearch search, string declaration) => search.Candidates.Length == 0
        ? new("missing-entry", search.Entry, "No such entry was found.") { Severity = Severity.Note, Detail = $"Expected  {declaration}" }
        : new("misdeclared-entry", search.Entry, "The entry is not declared as the contract says.")
        {
            Detail = string.Concat(search.Candidates.Select(candidate => $"Found     {SafeText.Shorten(candidate, 400)}\n")) + $"Expected  {declaration}",
        };
}
