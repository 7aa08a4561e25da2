using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Tkf91.Reference;
using Tkf91.Reference.Mcmc.Moves;

namespace Tkf91.Workbench.Studies;

/// <summary>
/// Bridge sampling between the posterior p/L and a proposal q, with equally many draws of each. A draw with the ratio
/// w = p/q is the posterior's with the probability w/(w + L). The estimate is the L at which those add up to the
/// number that truly are.
/// </summary>
internal static class BridgeEstimate
{
    private const int MostDraws = 200;

    // With fewer draws that could be of either kind, the two hardly overlap, and the estimate could be anything.
    private const double FewestInDoubt = 3;

    /// <summary>The natural logarithm of the likelihood. Null if the proposal does not reach the posterior.</summary>
    public static double? Of(IReadOnlyList<SampledHistory> samples, Random random)
    {
        var count = Math.Min(MostDraws, samples.Count);
        var chosen = Enumerable.Range(0, count).Select(index => samples[index * samples.Count / count]).ToList();
        var window = new WholeWindow(samples[0].Tree, random);
        var ofBoth = chosen.Select(window.Weigh).Concat(chosen.Select(window.Draw));
        var logRatios = ofBoth.TakeWhile(ratio => ratio is not null).OfType<double>().ToList();
        if (logRatios.Count < 2 * count)
            return null;

        IEnumerable<double> Shares(double logLikelihood) =>
            logRatios.Select(logRatio => SpecialFunctions.Logistic(logRatio - logLikelihood));

        var estimate = Bisection.FindRoot(
            logLikelihood => Shares(logLikelihood).Sum() - count,
            logRatios.Min() - 1,
            logRatios.Max() + 1,
            accuracy: 1e-6
        );
        return Shares(estimate).Sum(share => share * (1 - share)) >= FewestInDoubt ? estimate : null;
    }
}
