using Bogus;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Suites;

/// <summary>Makes a suite from a seed.</summary>
internal static class Goldens
{
    /// <param name="ownInputs">The instructor's, which become a group of their own.</param>
    public static Suite Generate(
        Assignment assignment,
        int seed,
        IProgress<double>? progress = null,
        IReadOnlyList<(string Name, Problem Problem)>? ownInputs = null
    )
    {
        var groups = Unsolved(assignment, seed);
        if (ownInputs is [_, ..])
            groups.Add(new(HiddenSuite.OwnGroup, "Pairs from the instructor's files.", ownInputs));

        var source = assignment.Goldens;
        var allSteps = groups.SelectMany(group => group.Inputs).Sum(input => input.Problem.Steps);
        var doneSteps = 0.0;
        TestCase Solve(string name, Problem problem)
        {
            var golden = source.Make(name, problem);
            doneSteps += problem.Steps;
            progress?.Report(doneSteps / Math.Max(allSteps, 1));
            return new(name, problem, golden);
        }

        CaseGroup SolveAll(UnsolvedGroup group)
        {
            var cases = group.Inputs.Select(input => Solve($"{group.Name}/{input.Name}", input.Problem));
            return new(group.Name, group.Purpose, [.. cases]);
        }

        return new(seed, groups.ConvertAll(SolveAll));
    }

    // A seed for each group, so that changing one group leaves the others' goldens alone.
    private static List<UnsolvedGroup> Unsolved(Assignment assignment, int seed)
    {
        var seeds = new Randomizer(seed);
        return
        [
            .. assignment.Groups.Select(group => new UnsolvedGroup(
                group.Name,
                group.Purpose,
                [.. group.Inputs(seeds.Int(0))]
            )),
        ];
    }

    private sealed record UnsolvedGroup(
        string Name,
        string Purpose,
        IReadOnlyList<(string Name, Problem Problem)> Inputs
    );
}
