using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>One way to compute a problem's log likelihood.</summary>
internal sealed record SumPath(string Name, Func<Problem, double> Sum);

/// <summary>
/// Goldens from the high-precision path, which gives the same on every machine. The other paths round differently, and
/// must come close to it.
/// </summary>
internal sealed class LikelihoodGoldens(Assignment assignment, string credit, IReadOnlyList<SumPath> paths)
    : GoldenSource(assignment)
{
    private const double Closeness = 1e-12;

    public override string Credit => credit;

    public override IEnumerable<string> Paths => paths.Select(path => path.Name);

    public static SumPath[] OnEachPath(Func<Problem, ComputePath, double> sum) =>
        [.. Aligner.AvailablePaths.Select(path => new SumPath(PathChoice.Name(path), problem => sum(problem, path)))];

    public override Values Make(string name, Problem problem)
    {
        var sums = paths.ToDictionary(path => path.Name, path => path.Sum(problem));
        var exact = sums[PathChoice.Name(ComputePath.Exact)];
        foreach (var (path, sum) in sums)
        {
            if (!IsClose(sum, exact))
            {
                throw new HarnessException(
                    $"the {path} path disagrees with the exact one on {name}, so no golden was written."
                );
            }
        }

        return PairLikelihood.ToValues(exact);
    }

    public override void Confirm(Problem problem, Values stored)
    {
        var ours = Assignment.Solve(problem).Number(PairLikelihood.ResultName);
        if (!IsClose(stored.Number(PairLikelihood.ResultName), ours))
            throw NotOurs();
    }

    private static bool IsClose(double value, double right) =>
        double.IsFinite(right) ? Math.Abs(value - right) <= Closeness * (1 + Math.Abs(right)) : value == right;
}
