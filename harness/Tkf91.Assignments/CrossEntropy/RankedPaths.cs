using Tkf91.Classics.CrossEntropy;

namespace Tkf91.Assignments.CrossEntropy;

/// <summary>The given paths, cheapest first, each with its start and with its step at each node.</summary>
internal sealed class RankedPaths(PathProblem task)
{
    public PathProblem Task => task;

    public List<(double Cost, (int, int) Start, Dictionary<(int, int), char> Steps)> Paths { get; } =
    [
        .. from steps in task.Paths
        let path = task.PathOf(steps)
        let cost = task.CostOf(steps)
        orderby cost
        select (cost, (path.StartA, path.StartB), StepsOf(path)),
    ];

    public int EliteCount(EliteRule rule)
    {
        var rank = rule == EliteRule.BestOnly ? 1 : Math.Max(1, Paths.Count / 10);
        return rule == EliteRule.WithoutTies ? rank : Paths.Count(path => path.Cost <= Paths[rank - 1].Cost);
    }

    private static Dictionary<(int, int), char> StepsOf(AlignmentPath path)
    {
        var steps = new Dictionary<(int, int), char>();
        var (i, j) = (path.StartA, path.StartB);
        foreach (var step in path.Steps)
        {
            steps[(i, j)] = step;
            i += step == AlignmentPath.Down ? 0 : 1;
            j += step == AlignmentPath.Right ? 0 : 1;
        }

        return steps;
    }
}
