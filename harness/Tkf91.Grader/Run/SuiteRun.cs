using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Run;

/// <summary>Puts every case to one entry, in a time that is bounded however it misbehaves.</summary>
internal sealed class SuiteRun
{
    private const int DeathsInARow = 5;
    private const int SilentGroups = 2;

    private readonly IEntrySession session;
    private readonly Assignment assignment;
    private readonly Limits limits;
    private readonly WorkClock clock = new();
    private readonly Dictionary<string, Outcome> outcomes = [];
    private bool everSurvived;

    private SuiteRun(IEntrySession session, Course course)
    {
        this.session = session;
        assignment = course.Assignment;
        limits = course.Limits;
    }

    private bool HasTime => clock.Elapsed.TotalSeconds <= limits.EntrySeconds;

    private string OutOfTime => $"the entry had used up its {limits.EntrySeconds} s";

    public static IReadOnlyDictionary<string, Outcome> Run(IEntryCode code, string entry, Suite suite, Course course)
    {
        var isHidden = suite.Groups.Any(group => group.Name.StartsWith(HiddenSuite.Prefix, StringComparison.Ordinal));
        return isHidden ? Seclusion.WithSecrets(RunGroups) : RunGroups();

        IReadOnlyDictionary<string, Outcome> RunGroups()
        {
            using var session = code.Open(entry);
            return Run(session, suite, course);
        }
    }

    /// <summary>For a suite that is not hidden.</summary>
    public static IReadOnlyDictionary<string, Outcome> Run(IEntrySession session, Suite suite, Course course)
    {
        var run = new SuiteRun(session, course);
        foreach (var (index, group) in suite.Groups.Index())
            run.RunGroup(group, index);
        return run.outcomes;
    }

    private static Fault NotRun(string reason) => new(Verdict.NotRun, $"It was not run, because {reason}.");

    private void RunGroup(CaseGroup group, int index)
    {
        var deaths = 0;
        var hung = false;
        foreach (var item in group.Cases)
        {
            if (ReasonToStop(index, deaths) is { } reason)
            {
                outcomes[item.Name] = NotRun(reason);
                continue;
            }

            // After one hang the group's points are lost, so a short wait for the rest costs the student nothing.
            var limit = limits.For(item.Problem.Steps) / (hung ? 10 : 1);
            var outcome = CaseRun.Run(session, assignment, item, limit, () => HasTime) ?? NotRun(OutOfTime);
            outcomes[item.Name] = outcome;
            deaths = outcome is Fault { EndedProcess: true } ? deaths + 1 : 0;
            hung |= outcome is Fault { Verdict.IsOutOfTime: true };
            everSurvived |= deaths == 0;
        }
    }

    private string? ReasonToStop(int groupIndex, int deaths)
    {
        if (!HasTime)
            return OutOfTime;
        if (!everSurvived && groupIndex >= SilentGroups)
            return $"no case of the first {SilentGroups} groups had returned";
        return deaths >= DeathsInARow ? $"{DeathsInARow} cases in a row had hung or ended the process" : null;
    }
}
