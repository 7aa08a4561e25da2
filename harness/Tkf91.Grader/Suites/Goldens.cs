using Tkf91.Grader.Build;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Grader.Suites;

/// <summary>Answers a suite's inputs, trusting no single path.</summary>
internal static class Goldens
{
    /// <param name="ownInputs">The instructor's, which become a group of their own.</param>
    public static Suite Generate(
        int seed,
        IProgress<double>? progress = null,
        IReadOnlyList<(string Name, Problem Problem)>? ownInputs = null
    )
    {
        var groups = SuiteRecipe.Groups(seed);
        if (ownInputs is [_, ..])
            groups = [.. groups, (HiddenSuite.OwnGroup, "Pairs from the instructor's files.", ownInputs)];

        var (done, total) = (0.0, groups.SelectMany(group => group.Inputs).Sum(input => input.Problem.Cells));
        TestCase Answer(string name, Problem problem)
        {
            var golden = Agreed(name, Aligner.AvailablePaths.SelectMany(path => Answers(problem, path)).ToList());
            progress?.Report((done += problem.Cells) / total);
            return new(name, problem, golden);
        }

        return new(
            seed,
            [
                .. groups.Select(group => new CaseGroup(
                    group.Name,
                    group.Purpose,
                    [.. group.Inputs.Select(input => Answer($"{group.Name}/{input.Name}", input.Problem))]
                )),
            ]
        );
    }

    /// <summary>The exact path's answer, provided that every other is the same.</summary>
    public static Alignment Agreed(string name, IReadOnlyList<Alignment> answers)
    {
        var exact = answers.Single(answer => answer.Path == ComputePath.Exact);
        var dissent = answers.FirstOrDefault(answer =>
            answer
            != exact with
            {
                Path = answer.Path,
                OptimalCount = answer.OptimalCount is null ? null : exact.OptimalCount,
            }
        );
        return dissent is null
            ? exact
            : throw new HarnessException(
                $"the {dissent.Path} path disagrees with the exact one on {name}, so no golden was written."
            );
    }

    // A fast path reaches its alignment by another route when it also counts.
    private static IEnumerable<Alignment> Answers(Problem problem, ComputePath path)
    {
        yield return problem.Model.Align(problem.A, problem.B, new() { Path = path, CountOptimal = true });
        if (path != ComputePath.Exact)
            yield return problem.Model.Align(problem.A, problem.B, new() { Path = path });
    }
}
