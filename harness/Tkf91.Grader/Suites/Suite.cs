using Tkf91.Grader.Build;
using Tkf91.Reference;

namespace Tkf91.Grader.Suites;

/// <summary>The cases that every entry must answer, with their goldens.</summary>
internal sealed record Suite(int Seed, IReadOnlyList<CaseGroup> Groups)
{
    /// <summary>The group over which the tie order is judged.</summary>
    public const string TieGroup = "ties";

    public IEnumerable<TestCase> Cases => Groups.SelectMany(group => group.Cases);

    /// <summary>The same inputs with the goldens of another boundary.</summary>
    public Suite Under(Boundary boundary) =>
        this with
        {
            Groups =
            [
                .. Groups.Select(group =>
                    group with
                    {
                        Cases =
                        [
                            .. group.Cases.Select(item =>
                                item.Problem.Parameters.Boundary == boundary
                                    ? item
                                    : TestCase.Solve(
                                        item.Name,
                                        item.Problem with
                                        {
                                            Parameters = item.Problem.Parameters with { Boundary = boundary },
                                        }
                                    )
                            ),
                        ],
                    }
                ),
            ],
        };
}

/// <param name="Purpose">One line on what the group is for.</param>
internal sealed record CaseGroup(string Name, string Purpose, IReadOnlyList<TestCase> Cases);

internal sealed record TestCase(string Name, Problem Problem, Alignment Golden)
{
    public static TestCase Solve(string name, Problem problem) =>
        new(name, problem, problem.Model.Align(problem.A, problem.B));
}
