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

/// <summary>Runs, judges and diagnoses one entry.</summary>
internal static class EntryExam
{
    public static (EntryResult Result, IReadOnlyList<Finding> Findings) Take(BuiltSubmission built, EntrySearch search, Course course)
    {
        var entry = search.Entry;
        if (!search.Callable)
            return (new(entry, EntryStatus.Missing), [Missing(search, built.Declaration(entry))]);
        if (!built.Needs(entry).IsOnThisCpu())
            return (new(entry, EntryStatus.Skipped), [Finding.Note("skipped", "This CPU lacks instructions that the entry needs, so it was not graded.") with { Entry = entry }]);

        var outcomes = SuiteRun.Run(built.Code, entry, course.Suite, course.Limits);
        var groups = course.Suite.Groups
            .Select(group => (Group: group, Cases: group.Cases.Select(item => AnswerJudge.Judge(item, outcomes[item.Name], course.Judging)).ToList()))
            .ToList();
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

        var result = new EntryResult(entry, passed ? EntryStatus.Passed : EntryStatus.Failed) { Groups = [.. groups.Select(group => Count(group.Group, group.Cases))], TieOrder = ties };

        // A wrong entry earns part of its points too, so it must be vector code as well.
        var (vectors, finding) = entry != EntryNames.Scalar && cases.Exists(item => item.Passed) ? Vectorization.Examine(built, entry, course) : default;
        if (finding is not null)
            findings.Add(finding);
        if (built.Needs(entry) > InstructionSets.ClaimedBy(entry) && vectors?.Status != VectorStatus.TooWide)
        {
            var message = $"The entry was built for {built.Needs(entry).Name()}, since a file that it uses compiles under nothing less. That costs no points.";
            findings.Add(Finding.Note("wider-build", message) with { Entry = entry });
        }

        return (result with { Vectors = vectors }, findings);
    }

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
