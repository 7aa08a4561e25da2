using Tkf91.Grader.Records;

namespace Tkf91.Grader.Scoring;

/// <summary>Orders a class by speed.</summary>
internal static class Ranking
{
    // Closer neighbours mostly tie, and a crowded leaderboard has too many of them to race all.
    private const double SmallestGap = 1.02;

    // Noise can hide a real gap, so this many are raced however close they are.
    private const int AffordableDuels = 5;

    /// <summary>
    /// A place is one more than the number of those that are clearly faster: by their intervals, or because a duel has
    /// drawn a line across the leaderboard between them.
    /// </summary>
    /// <returns>By submission, for those that were timed.</returns>
    public static Dictionary<string, int> Places(IEnumerable<Report> reports, IReadOnlyList<Duel> duels)
    {
        var decided = duels.Select(duel => (duel.Faster, duel.Slower)).ToHashSet();
        bool Beat(Report one, Report other) => decided.Contains((one.Submission, other.Submission));

        var board = Leaderboard(reports);
        for (var index = 1; index < board.Count; index++)
        {
            if (Beat(board[index], board[index - 1]))
                (board[index - 1], board[index]) = (board[index], board[index - 1]);
        }

        var speedups = board.ConvertAll(report => TimingOf(report).Speedup);
        var places = new Dictionary<string, int>();
        var aboveLine = 0;
        foreach (var (index, report) in board.Index())
        {
            if (index > 0 && Beat(board[index - 1], report))
                aboveLine = index;
            var clearlyFaster = speedups.Count(other => other.Low > speedups[index].High);
            places[report.Submission] = 1 + Math.Max(aboveLine, clearlyFaster);
        }

        return places;
    }

    /// <summary>The neighbours whose places a duel could change, the widest gap first.</summary>
    public static List<Pairing> Undecided(IEnumerable<Report> reports)
    {
        var board = Leaderboard(reports);
        var widestFirst = board
            .Zip(board.Skip(1))
            .Where(pair => TimingOf(pair.First).Speedup.Low <= TimingOf(pair.Second).Speedup.High)
            .Where(pair => RanAlike(pair.First, pair.Second))
            .Select(pair => new Pairing(DuellistOf(pair.First), DuellistOf(pair.Second), StartsAnew(pair.First)))
            .OrderByDescending(GapOf);
        return [.. widestFirst.TakeWhile((pairing, index) => index < AffordableDuels || GapOf(pairing) >= SmallestGap)];
    }

    /// <summary>Null unless the speed-ups come from different kinds of CPU.</summary>
    public static string? WarningAbout(IEnumerable<Report> reports)
    {
        var models = Leaderboard(reports).CountBy(report => report.Provenance.Cpu).ToList();
        if (models.Count < 2)
            return null;

        var counts = models.OrderByDescending(model => model.Value).Select(model => $"{model.Value} on {model.Key}");
        return "The speeds were measured on different CPU models, so their places and points cannot be compared: "
            + $"{string.Join("; ", counts)}. Time them all on one model with tkf91 grade --again all. "
            + "With --slurm, pin one by adding --sbatch=--constraint=FEATURE or --sbatch=--nodelist=NODES.";
    }

    private static List<Report> Leaderboard(IEnumerable<Report> reports) =>
        [
            .. reports
                .Where(report => report.Fastest() is not null)
                .OrderByDescending(report => report.Fastest()!.Speedup),
        ];

    private static TimingResult TimingOf(Report report) => report.Fastest()!.Timing!;

    private static Duellist DuellistOf(Report report) =>
        new(report.Submission, report.Fastest()!.Name, TimingOf(report).Speedup.Value);

    private static double GapOf(Pairing pairing) => pairing.Upper.Speedup / pairing.Lower.Speedup;

    private static bool RanAlike(Report one, Report other) =>
        TimingOf(one).Workloads.Count == TimingOf(other).Workloads.Count && StartsAnew(one) == StartsAnew(other);

    private static bool StartsAnew(Report report) =>
        report.Findings.Any(finding => finding.Code == "start-up-included");
}
