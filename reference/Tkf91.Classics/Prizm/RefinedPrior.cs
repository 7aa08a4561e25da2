namespace Tkf91.Classics.Prizm;

/// <summary>The prior for a window's next round, from the last estimates of it and its neighbours.</summary>
internal static class RefinedPrior
{
    // The first prior keeps this share, so that a window can still differ from all around it.
    private const double Doubt = 0.1;

    /// <summary>
    /// The identities are taken as normal around ξ, with a precision that has a gamma distribution of the shape α and
    /// the rate β. That gives a density of ((h − ξ)² + 2β)^(1 − α), whose tails are heavy where the estimates disagree.
    /// </summary>
    public static double[] Of(IReadOnlyList<Estimate> near, IdentityPrior first)
    {
        var centre = near.Average(estimate => estimate.Mean);
        var spread = near.Average(estimate => Square(estimate.Mean - centre));
        var precisions = near.Select(estimate => 1 / (Square(estimate.Deviation) + spread)).ToList();
        var precision = precisions.Average();
        var variance = precisions.Average(each => Square(each - precision));

        // Below 2 the density has no mean, and equal precisions give the normal limit.
        var shape = Math.Clamp(Square(precision) / variance, 2, 1e6);
        var rate = shape / precision;
        var logs = IdentityGrid.Of(identity => (1 - shape) * Math.Log(Square(identity - centre) + 2 * rate));
        var refined = IdentityGrid.FromLogs(logs);
        for (var bin = 0; bin < refined.Length; bin++)
            refined[bin] = (1 - Doubt) * refined[bin] + Doubt * first.Probabilities[bin];
        return refined;
    }

    private static double Square(double value) => value * value;
}
