using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Records;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Judge;

/// <summary>Puts suites to one entry, and has the assignment judge its answers.</summary>
internal sealed class EntryJudge(IEntryCode code, string entry, Course course)
{
    private readonly IOverallCheck? overall = course.Assignment.Overall;

    public List<JudgedGroup> Run(Suite suite)
    {
        var outcomes = SuiteRun.Run(code, entry, suite, course.Limits);
        JudgedCase Judged(TestCase item) => course.Assignment.Judged(item, outcomes[item.Name]);
        return
        [
            .. suite.Groups.Select(group => new JudgedGroup(
                group.Name,
                group.Purpose,
                [.. group.Cases.Select(Judged)]
            )),
        ];
    }

    /// <summary>A group that is already lost needs no fresh cases, unless the overall check hangs on it.</summary>
    public List<JudgedGroup> RunFresh(List<JudgedGroup> open, Lazy<Suite> fresh)
    {
        bool IsUndecided(JudgedGroup group) =>
            group.Passed || (group.Name == overall?.Group && overall.CanJudge(group.Cases));

        var undecided = open.Where(IsUndecided).Select(group => group.Name).ToList();
        if (!course.HasFreshCases || undecided.Count == 0)
            return [];

        var twins = fresh.Value.Groups.Where(group => undecided.Contains(group.Name));
        return Run(fresh.Value with { Groups = [.. twins] });
    }

    /// <summary>The cases that the overall check is about.</summary>
    public List<JudgedCase> OverallCases(List<JudgedGroup> groups) =>
        groups.Where(group => group.Name == overall?.Group).AllCases();

    public OverallResult? JudgeOverall(List<JudgedGroup> open, List<JudgedGroup> fresh) =>
        overall?.Judge(OverallCases(open), OverallCases(fresh));

    public EntryResult Result(List<JudgedGroup> groups, OverallResult? overallResult)
    {
        var failed = groups.Where(group => !group.Passed).Select(group => group.Name).ToList();
        if (overallResult?.Status == OverallStatus.Wrong)
            failed.Add(overallResult.Name);

        // Fresh cases count with the open group whose name they have.
        var merged = groups.GroupBy(group => group.Name).Select(same => same.First() with { Cases = same.AllCases() });
        return new(entry, failed.Count == 0 ? EntryStatus.Passed : EntryStatus.Failed)
        {
            Groups = [.. merged.Select(group => group.Counted())],
            FailsOnlyMinorGroups = failed.Count > 0 && failed.TrueForAll(course.IsMinor),
            Overall = overallResult,
        };
    }
}
