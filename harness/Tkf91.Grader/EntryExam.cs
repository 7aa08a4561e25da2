using System.Runtime.Intrinsics.X86;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Diagnose;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Suites;
using Tkf91.Runner;

namespace Tkf91.Grader;

/// <summary>Runs, judges and diagnoses one entry.</summary>
internal static class EntryExam
{
    public static bool CpuCanRun(string entry) => entry switch
    {
        EntryNames.Sse3 => Sse3.IsSupported,
        EntryNames.Avx => Avx.IsSupported,
        _ => true,
    };

    public static (EntryResult Result, IReadOnlyList<Finding> Findings) Take(IRunnable runnable, EntrySearch search, Course course)
    {
        var entry = search.Entry;
        if (!search.Callable)
            return (new(entry, EntryStatus.Missing), [Missing(search, runnable.Declaration(entry))]);
        if (!CpuCanRun(entry))
            return (new(entry, EntryStatus.Skipped), [Finding.Note("skipped", "This CPU cannot run the entry, so it was not graded.") with { Entry = entry }]);

        using var session = runnable.Open(entry);
        var outcomes = SuiteRun.Run(session, course.Suite, course.Limits);
        var groups = course.Suite.Groups
            .Select(group => (Group: group, Cases: group.Cases.Select(item => AnswerJudge.Judge(item, outcomes[item.Name], course.Judging)).ToList()))
            .ToList();
        var cases = groups.SelectMany(group => group.Cases).ToList();
        var ties = TieOrderJudge.Judge([.. groups.Where(group => group.Group.Name == Suite.TieGroup).SelectMany(group => group.Cases)]);

        var findings = Diagnosis.Of(entry, cases, course.Judging).ToList();
        if (ties.Status == TieOrderStatus.Wrong)
            findings.Add(Diagnosis.OfWrongTieOrder(entry, ties));

        var passed = cases.TrueForAll(item => item.Passed) && ties.Status != TieOrderStatus.Wrong;
        return (new(entry, passed ? EntryStatus.Passed : EntryStatus.Failed) { Groups = [.. groups.Select(group => Count(group.Group, group.Cases))], TieOrder = ties }, findings);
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
