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

    public List<JudgedGroup> Run(Suite suite) => Judge(suite, SuiteRun.Run(code, entry, suite, course));

    /// <summary>
    /// A flawless entry answers both in one process, which saves starting another. Any other gets a new process for the
    /// fresh cases, so that what the open ones left behind, such as leaked memory, cannot fail them.
    /// </summary>
    public (List<JudgedGroup> Open, List<JudgedGroup> Fresh) RunOpenAndFresh(Lazy<Suite> fresh)
    {
        using var session = code.Open(entry);
        List<JudgedGroup> RunHere(Suite suite) => Judge(suite, SuiteRun.Run(session, suite, course));
        static bool AllPass(List<JudgedGroup> groups) => groups.TrueForAll(group => group.Passed);

        var open = RunHere(course.Suite);
        if (Undecided(open, fresh) is not { } twins)
            return (open, []);
        if (AllPass(open) && RunHere(twins) is var further && AllPass(further))
            return (open, further);

        session.Dispose();
        return (open, Run(twins));
    }

    /// <summary>The cases that the overall check is about.</summary>
    public List<JudgedCase> OverallCases(List<JudgedGroup> groups) =>
        groups.Where(group => group.Name == overall?.Group).AllCases();

    public OverallResult? JudgeOverall(List<JudgedGroup> open, List<JudgedGroup> fresh) =>
        overall?.Group is null ? null : overall.Judge(OverallCases(open), OverallCases(fresh));

    /// <summary>The verdict of an overall check that has no group of its own.</summary>
    public OverallResult? SumUp(List<JudgedGroup> groups) =>
        overall is { Group: null }
            ? overall.Judge(groups.Where(group => !course.IsMinor(group.Name)).AllCases(), freshCases: [])
            : null;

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

    private List<JudgedGroup> Judge(Suite suite, IReadOnlyDictionary<string, Outcome> outcomes)
    {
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
    private Suite? Undecided(List<JudgedGroup> open, Lazy<Suite> fresh)
    {
        bool IsUndecided(JudgedGroup group) =>
            group.Passed || (group.Name == overall?.Group && overall.CanJudge(group.Cases));

        var undecided = open.Where(IsUndecided).Select(group => group.Name).ToList();
        if (!course.HasFreshCases || undecided.Count == 0)
            return null;

        return fresh.Value with
        {
            Groups = [.. fresh.Value.Groups.Where(group => undecided.Contains(group.Name))],
        };
    }
}
