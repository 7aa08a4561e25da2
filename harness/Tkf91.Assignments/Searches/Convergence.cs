using Tkf91.Assignments.Classics;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Assignments.Searches;

/// <summary>How the costs of a search fell from round to round.</summary>
/// <param name="Bound">No answer costs less.</param>
internal sealed record Convergence(IReadOnlyList<IReadOnlyList<SearchRound>> Runs, double Bound)
{
    private const int Width = 360;
    private const int Height = 180;

    public string Summary =>
        $"{Spelling.Count(Runs.Count, "run")} with {Spelling.Count(Runs.Sum(run => run.Count), "round")} in all; "
        + $"{(Runs.Count == 1 ? "it" : "they")} reached {string.Join(", ", Runs.Select(BestOf))}";

    public Values Json =>
        new()
        {
            ["lowerBound"] = Bound,
            ["runCosts"] = Runs.Select(BestOf).ToArray(),
            ["runRounds"] = Runs.Select(run => (double)run.Count).ToArray(),
        };

    /// <summary>A panel for each run, all on the same scales.</summary>
    /// <param name="result">The answer as the terminal shows it.</param>
    public string Page(string title, string subtitle, string result)
    {
        var rounds = Ticks(0, Runs.Max(run => run.Count));
        var costs = Ticks(Bound, Runs.Max(run => run.Max(round => Math.Max(round.Mean, round.Threshold))));
        double X(double round) => Math.Round(Width * round / rounds[^1], 1);
        double Y(double cost) => Math.Round(Height * (costs[^1] - cost) / (costs[^1] - costs[0]), 1);
        string Line(IEnumerable<double> values) =>
            string.Join(' ', values.Select((cost, index) => $"{X(index + 1)},{Y(cost)}"));

        var model = new
        {
            result,
            Width,
            Height,
            Bound,
            BoundY = Y(Bound),
            Rounds = rounds.Select(value => new { value, At = X(value) }),
            Costs = costs.Select(value => new { value, At = Y(value) }),
            Runs = Runs.Select(run => new
            {
                Reached = BestOf(run),
                Mean = Line(run.Select(round => round.Mean)),
                Threshold = Line(run.Select(round => round.Threshold)),
                Best = Line(run.Select(round => round.Best)),
            }),
        };
        return ToolPage.Render(title, subtitle, typeof(Convergence), "convergence.html", model);
    }

    private static double BestOf(IReadOnlyList<SearchRound> run) => Math.Round(run.Min(round => round.Best), 6);

    /// <summary>A few round numbers that span the range.</summary>
    private static double[] Ticks(double low, double high)
    {
        var span = Math.Max(high - low, 1);
        var power = Math.Pow(10, Math.Max(0, Math.Floor(Math.Log10(span / 5))));
        var step = power * ((int[])[1, 2, 5, 10]).First(factor => power * factor >= span / 5);
        var (first, last) = ((int)Math.Floor(low / step), (int)Math.Ceiling((low + span) / step));
        return [.. Enumerable.Range(first, last - first + 1).Select(tick => tick * step)];
    }
}
