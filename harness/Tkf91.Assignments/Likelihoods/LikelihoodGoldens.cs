using Tkf91.Assignments.Pairs;
using Tkf91.Grader;
using Tkf91.Grader.Build;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>
/// Goldens from the high-precision path, which gives the same on every machine. The fast paths round differently, and
/// must come close to it.
/// </summary>
internal sealed class LikelihoodGoldens(Assignment assignment) : GoldenSource(assignment)
{
    private const double Closeness = 1e-12;

    public override string Credit => PairCases.Credit;

    public override IEnumerable<string> Paths => Aligner.AvailablePaths.Select(PathChoice.Name);

    public override Values Make(string name, Problem problem)
    {
        var pair = Pair.Of(problem.Input);
        var model = TypedParameters.Of(problem.Input).SumModel();
        double On(ComputePath path) => model.LogLikelihood(pair.A, pair.B, new() { Path = path });

        var exact = On(ComputePath.Exact);
        foreach (var path in Aligner.AvailablePaths.Where(path => path != ComputePath.Exact))
        {
            if (!IsClose(On(path), exact))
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
        Math.Abs(value - right) <= Closeness * (1 + Math.Abs(right));
}
