using System.Diagnostics;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Run;

/// <summary>Puts every case to one entry, in a time that is bounded however it misbehaves.</summary>
internal static class SuiteRun
{
    private const int DeathsInARow = 5;
    private const int SilentGroups = 2;

    public static IReadOnlyDictionary<string, Outcome> Run(HostedCode code, string entry, Suite suite, Limits limits)
    {
        using var session = code.Open(entry);
        var outcomes = new Dictionary<string, Outcome>();
        var clock = Stopwatch.StartNew();
        var everSurvived = false;
        foreach (var (index, group) in suite.Groups.Index())
        {
            var (deaths, hung) = (0, false);
            foreach (var item in group.Cases)
            {
                var reason =
                    clock.Elapsed.TotalSeconds > limits.EntrySeconds ? $"the entry had used up its {limits.EntrySeconds} s"
                    : !everSurvived && index >= SilentGroups ? $"no case of the first {SilentGroups} groups had returned"
                    : deaths >= DeathsInARow ? $"{DeathsInARow} cases in a row had hung or ended the process"
                    : null;
                if (reason is not null)
                {
                    outcomes[item.Name] = new Fault(Verdict.NotRun, $"It was not run, because {reason}.");
                    continue;
                }

                // After one hang the group's points are lost, so a short wait for the rest costs the student nothing.
                var limit = limits.For(item.Problem.Cells) / (hung ? 10 : 1);
                var outcome = outcomes[item.Name] = session.Call([item.Problem], limit).Outcomes[0];
                deaths = outcome is Fault { EndedProcess: true } ? deaths + 1 : 0;
                hung |= outcome is Fault { Verdict: Verdict.Timeout or Verdict.WallTimeout };
                everSurvived |= deaths == 0;
            }
        }

        return outcomes;
    }
}
