using Tkf91.Grader.Common;
using Tkf91.Workbench.Studies;

namespace Tkf91.Cli.Terminal;

/// <summary>What a study says before it starts, and when it is done.</summary>
internal static class StudyText
{
    public static string Announcement(StudyPlan plan, List<Trial> missing, StudySettings settings, bool onSlurm)
    {
        var all = plan.Trials().Count();
        if (missing.Count == 0)
            return "every family of this grid has its results already.";

        var cores = onSlurm ? 1 : Math.Min(Environment.ProcessorCount, missing.Count);
        var likely = missing.Sum(trial => Duration.Likely(trial, plan.Methods.Length, settings)) / cores;
        var where = onSlurm ? "of one core, which Slurm shares out" : $"on {Spelling.Count(cores, "core")}";
        return $"{missing.Count:N0} of {all:N0} families are left to run, "
            + $"with up to {settings.Seconds} s for each method. "
            + $"That takes about {Duration.InWords(likely)} {where}. If it is stopped, the same command goes on.\n"
            + "The parameters have a mean length of 19 letters, so each root's length is set and not drawn.";
    }

    public static string Winners(List<SetupSummary> setups)
    {
        var methods = StudyPlan
            .AllMethods.Intersect(setups.SelectMany(one => one.Methods, (_, one) => one.Method))
            .ToList();
        string[] Row(SetupSummary one) =>
            [
                $"{one.Setup.Sequences}",
                $"{one.Setup.Length}",
                $"{one.Setup.Set}",
                .. methods.Select(method => Speed(one.Methods.FirstOrDefault(summary => summary.Method == method))),
                one.Winner is { } winner ? Spelling.Kebab(winner.Method) : "none",
            ];

        string[] header =
        [
            "sequences",
            "letters",
            "set",
            .. methods.Select(method => Spelling.Kebab(method)),
            "winner",
        ];
        var table = TextTable.Format([header, .. setups.Select(Row)], [.. Enumerable.Range(0, header.Length - 1)]);
        return "Effective samples a second of the runs that converged, and how many did if not all:\n\n" + table;
    }

    private static string Speed(MethodSummary? summary) =>
        summary switch
        {
            null => "not run",
            { Speed: null } => $"(0/{summary.Runs})",
            _ when summary.Converged < summary.Runs => $"({summary.Converged}/{summary.Runs}) {summary.Speed.Value:N0}",
            _ => $"{summary.Speed.Value:N0}",
        };
}
