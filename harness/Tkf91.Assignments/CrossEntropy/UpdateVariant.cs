namespace Tkf91.Assignments.CrossEntropy;

internal enum EliteRule
{
    WithTies,
    WithoutTies,
    BestOnly,
}

/// <summary>What the elite's count of an option is divided by.</summary>
internal enum Divisor
{
    Elite,

    /// <summary>All the paths that were there. Where there were none, the probability stays.</summary>
    All,

    /// <summary>The same, but the probability also stays where none of the elite was.</summary>
    AllWhereElite,

    /// <summary>The same, but the frequency is 0 where there were none.</summary>
    AllOrZero,
}

/// <summary>One way to make an update, right or wrong.</summary>
/// <param name="Right">The step that r counts.</param>
/// <param name="Down">The step that d counts.</param>
internal sealed record UpdateVariant(
    EliteRule Elite,
    Divisor Steps,
    Divisor Starts,
    char Right,
    char Down,
    double Smoothing
)
{
    /// <summary>The right one is the first.</summary>
    public static IReadOnlyList<double> Smoothings { get; } = [0.7, 0.3, 0];

    /// <summary>The right one is the first.</summary>
    public static IReadOnlyList<UpdateVariant> All { get; } =
    [
        .. from elite in Enum.GetValues<EliteRule>()
        from steps in Enum.GetValues<Divisor>()
        from starts in Enum.GetValues<Divisor>()
        from counted in (string[])["02", "22", "20"]
        from smoothing in Smoothings
        select new UpdateVariant(elite, steps, starts, counted[0], counted[1], smoothing),
    ];

    /// <summary>They are computed as they are asked for, since most variants differ from an answer at once.</summary>
    public IEnumerable<double> Probabilities(RankedPaths ranked)
    {
        var elite = ranked.Paths[..ranked.EliteCount(Elite)];
        foreach (var node in ranked.Task.Nodes())
        {
            var all = ranked.Paths.Count(path => path.Steps.ContainsKey(node));
            var steps = elite.Select(path => path.Steps.GetValueOrDefault(node)).Where(step => step != 0).ToList();
            foreach (var counted in (char[])[Right, Down])
                yield return Smoothed(1.0 / 3, Steps, steps.Count(step => step == counted), steps.Count, all);
        }

        var starts = ranked.Task.Starts().ToList();
        foreach (var start in starts)
        {
            var all = ranked.Paths.Count(path => path.Start == start);
            var count = elite.Count(path => path.Start == start);
            yield return Smoothed(
                1.0 / starts.Count,
                Starts,
                count,
                Starts == Divisor.Elite ? elite.Count : count,
                all
            );
        }
    }

    private double Smoothed(double old, Divisor divisor, int count, int elite, int all)
    {
        var stays = divisor switch
        {
            Divisor.All => all == 0,
            Divisor.AllOrZero => false,
            _ => elite == 0,
        };
        var frequency = (double)count / Math.Max(1, divisor == Divisor.Elite ? elite : all);
        return stays ? old : Smoothing * old + (1 - Smoothing) * frequency;
    }
}
