using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Searches;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;
using static Tkf91.Assignments.Searches.BestOfSeeds;

namespace Tkf91.Assignments.CrossEntropy;

/// <summary>
/// A whole search, or one update on given paths. Dynamic programming can pass for a search, but not for an update.
/// </summary>
internal sealed class PathSearch : ClassicAssignment
{
    public const string Path = "path";
    public const string Probabilities = "probabilities";

    // Twice the rounds of a usual run.
    private const int RoundsAllowed = 60;

    public override string Id => "cross-entropy";

    public override string Summary =>
        "Align two sequences by the cross-entropy method, also under a cost that depends on the whole path.";

    public override Contract Contract { get; } =
        new(
            "CrossEntropy",
            [
                new("a", ValueKind.Text),
                new("b", ValueKind.Text),
                new(PathProblem.DiagonalCostKey, ValueKind.Number),
                new(PathProblem.AnywhereKey, ValueKind.Integer),
                new(PathProblem.PathsKey, ValueKind.Text),
                new(Seeds.Key, ValueKind.Integer),
            ],
            [new(Cost, ValueKind.Number), new(Path, ValueKind.Text), new(Probabilities, ValueKind.Numbers)]
        );

    public override ClassicTool Tool => new PathTool(this);

    public override ISeries Series => new BestOfSeeds(this, problem => PathProblem.Of(problem.Input).IsSearch);

    protected override IEnumerable<CaseKind> Kinds => PathCases.Kinds(IsReliable);

    protected override IEnumerable<KnownMistake> Mistakes => SlideUpdate.Mistakes;

    /// <summary>The steps of a path of the least cost.</summary>
    public static string Optimal(PathProblem task)
    {
        if (!double.IsInteger(task.DiagonalCost))
            throw new InputException($"a search is judged only for a whole {PathProblem.DiagonalCostKey}.");

        return new ExhaustivePaths(task.A, task.B, (int)task.DiagonalCost).Best()?.Steps
            ?? throw new InputException("there are too many paths to know the least cost; give shorter sequences.");
    }

    public override Theory Diagnose(Evidence evidence) => new UpdateTheory(base.Diagnose(evidence));

    protected override Problem Read(Values line)
    {
        var problem = base.Read(Seeds.Seeded(PathProblem.Usual.With(line)));
        var task = PathProblem.Of(problem.Input);
        var samples = task.IsSearch ? RoundsAllowed * task.Settings.Samples : task.Paths.Length;
        return problem with { Cells = (long)samples * (task.A.Length + task.B.Length) };
    }

    protected override Values Answer(Problem problem)
    {
        var task = PathProblem.Of(problem.Input);
        var (steps, probabilities) = task.IsSearch ? (Optimal(task), []) : Update(task);
        return new()
        {
            [Cost] = task.CostOf(steps),
            [Path] = steps,
            [Probabilities] = probabilities,
        };
    }

    protected override Judgement Check(TestCase item, Values answer)
    {
        var task = PathProblem.Of(item.Problem.Input);
        if (task.Complaint(answer.Text(Path)) is { } complaint)
            return new(ClassicVerdicts.InvalidAlignment, $"The path {complaint}.");

        var cost = task.CostOf(answer.Text(Path));
        var claimed = answer.Number(Cost);
        if (!claimed.IsNear(cost))
            return new(ClassicVerdicts.Inconsistent, $"The path costs {cost}, and the answer says {claimed}.");
        if (task.IsSearch)
            return Judgement.Passed;

        var least = item.Golden.Number(Cost);
        var difference = Difference(task, answer.Numbers(Probabilities), item.Golden.Numbers(Probabilities));
        if (difference is not null)
            return new(UpdateTheory.WrongUpdate, difference);

        return cost.IsNear(least)
            ? Judgement.Passed
            : new(Verdict.WrongAnswer, $"The path costs {cost}, and the best of the given ones costs {least}.");
    }

    private static (string Steps, double[] Probabilities) Update(PathProblem task)
    {
        var model = new PathModel(task.A.Length, task.B.Length, task.Anywhere);
        var search = new Search<AlignmentPath>(model, path => task.Score(task.A, task.B, path), task.Settings);
        search.Learn(Array.ConvertAll(task.Paths, task.PathOf));

        double[] RightAndDown(ReadOnlySpan<double> steps) => [steps[0], steps[2]];
        var ofSteps = task.Nodes().SelectMany(node => RightAndDown(model.StepsAt(node.I, node.J)));
        return (search.Best.Steps, [.. ofSteps, .. task.Anywhere ? model.Starts : []]);
    }

    private static string? Difference(PathProblem task, double[] actual, double[] expected)
    {
        if (actual.Length != expected.Length)
        {
            var starts = task.Anywhere ? ", and one for each start" : "";
            return $"It gives {actual.Length} probabilities, and there are {expected.Length}: r and d for each node "
                + $"with i < {task.A.Length} and j < {task.B.Length}{starts}.";
        }

        var names = task.Nodes()
            .SelectMany(node => new[] { $"r{node}", $"d{node}" })
            .Concat(task.Starts().Select(node => $"The probability to start at {node}"));
        foreach (var (name, theirs, ours) in names.Zip(actual, expected))
        {
            if (!theirs.IsNear(ours))
                return $"{name} is {theirs:G7}, and should be {ours:G7}.";
        }

        return null;
    }
}
