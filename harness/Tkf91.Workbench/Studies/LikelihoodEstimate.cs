using Tkf91.Reference;

namespace Tkf91.Workbench.Studies;

/// <summary>
/// Estimates the summed likelihood from samples. One way needs samples that have much in common, as those of close
/// relatives do. The other needs a posterior so flat that a simple proposal covers it, as that of distant ones is.
/// </summary>
internal static class LikelihoodEstimate
{
    private const double CloseEnough = 0.3;

    /// <summary>The natural logarithm. Null if neither way works.</summary>
    /// <param name="chains">The samples of at least two chains.</param>
    public static double? Of(IReadOnlyList<IReadOnlyList<SampledHistory>> chains, Random random)
    {
        var (one, other) = FragmentEstimate.BothWays(chains);
        double? byFragments = double.IsFinite(one + other) ? (one + other) / 2 : null;
        if (Math.Abs(one - other) <= CloseEnough)
            return byFragments;

        return BridgeEstimate.Of([.. chains.SelectMany(chain => chain)], random) ?? byFragments;
    }
}
