using Tkf91.Grader.Common;
using Tkf91.Reference.Mcmc.Moves;
using Tkf91.Workbench.Sampling;

namespace Tkf91.Cli.Terminal;

/// <summary>What a run of Markov chains says of itself.</summary>
internal static class SamplingText
{
    public static string Report(SamplingRun run)
    {
        var heading =
            $"{Spelling.Count(run.ChainCount, "chain")}, with a burn-in of {Spelling.Count(run.BurnIn, "sweep")} "
            + $"and {Spelling.Count(run.Thin, "sweep")} between samples.";
        List<string> tables = [];
        if (run.Moves.Any())
            tables.Add(Table(run.Moves));
        if (run.OfBurnIn is { } ofBurnIn && run.Deciding == ofBurnIn)
            tables.Add(Table("late burn-in", ofBurnIn));
        if (run.OfSamples is { } ofSamples)
            tables.Add(Table("the samples", ofSamples));

        return heading + string.Concat(tables.Select(table => $"\n\n{TextTable.Indent(table, 2)}")) + "\n";
    }

    /// <summary>Null if the chains have converged.</summary>
    public static string? Warning(SamplingRun run, bool isMixed)
    {
        if (run.Deciding is not { } diagnostics)
            return "warning: the run is too short to tell whether the chains have converged; leave out --burn-in.";
        if (diagnostics.HasConverged)
            return null;

        const int Longer = 4;
        const int LeastBurnIn = 1000;
        var flags = $"--burn-in {Math.Max(Longer * run.BurnIn, LeastBurnIn)} --thin {Longer * run.Thin}";
        return $"warning: the chains have not converged ({string.Join("; ", diagnostics.Doubts())}). "
            + $"The samples may mislead. Try a longer run, such as {flags}{(isMixed ? "" : ", or --method mixed")}.";
    }

    private static string Table(IEnumerable<MoveCount> moves) =>
        TextTable.Format(
            [
                ["move", "acceptance", "changed"],
                .. moves.Select(Row),
            ],
            1,
            2
        );

    private static string Table(string title, Diagnostics diagnostics)
    {
        string[] header = [title, "mean", "effective sample size", "R-hat"];
        return TextTable.Format([header, .. diagnostics.Statistics.Select(Row)], 1, 2, 3);
    }

    private static string[] Row(MoveCount move) =>
        [move.Name, $"{100.0 * move.Accepted / move.Tried:0.0}%", $"{100.0 * move.Changed / move.Tried:0.0}%"];

    private static string[] Row(Statistic statistic) =>
        [statistic.Name, $"{statistic.Mean:0.00}", $"{statistic.EffectiveSize:0}", $"{statistic.RHat:0.000}"];
}
