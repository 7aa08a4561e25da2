using Tkf91.Reference.Simulation;

namespace Tkf91.Workbench.Fitting;

/// <summary>
/// Where a fit starts. Given values of what is fitted may be off by any factor, and far from the data the likelihood is
/// flat. So they count only for the tree's proportions, and the scales come from a coarse search.
/// </summary>
internal sealed class StartingPoints(Fitted fitted, Process given, Branch[] branches, double letters)
{
    private const double TypicalChanges = 0.05;
    private const double TypicalDeaths = 0.003;

    // Per site, on a branch of mean length.
    private static readonly double[] Changes = [0.002, 0.01, TypicalChanges, 0.2, 0.6, 2];
    private static readonly double[] Deaths = [0.0003, TypicalDeaths, 0.02, 0.1, 0.5];

    /// <summary>Plainly related sequences with few gaps.</summary>
    public Point Typical => At(TypicalChanges, TypicalDeaths);

    public Point Best(Func<Point[], double[]> logLikelihoods)
    {
        var changes = fitted.HasFlag(Fitted.Times) ? Changes : [TypicalChanges];
        var deaths = fitted.HasFlag(Fitted.Lambda | Fitted.Mu) ? Deaths : [TypicalDeaths];
        var points = changes.SelectMany(_ => deaths, At).ToArray();
        return points.Zip(logLikelihoods(points)).MaxBy(trial => trial.Second).First;
    }

    private Point At(double changes, double deaths)
    {
        var lengths = Array.ConvertAll(branches, branch => branch.Length);
        if (fitted.HasFlag(Fitted.Times))
        {
            // No branch starts at 0, where its slope is 0 too.
            var longest = lengths.Max();
            var shares = Array.ConvertAll(lengths, length => longest > 0 ? Math.Max(length / longest, 0.1) : 1);
            var meanLength = changes / (given.Rate > 0 ? given.Rate : given.Mu);
            lengths = Array.ConvertAll(shares, share => share / shares.Average() * meanLength);
        }

        // At this λ/μ the equilibrium has the sequences' mean length.
        var ratio = (letters + 0.5) / (letters + 1.5);
        var mu = (fitted & ~Fitted.Times) switch
        {
            Fitted.Lambda | Fitted.Mu => deaths / Math.Clamp(lengths.Average(), 1e-9, 1e9),
            Fitted.Mu => given.Lambda / ratio,
            _ => given.Mu,
        };
        return new(fitted.HasFlag(Fitted.Lambda) ? ratio * mu : given.Lambda, mu, lengths);
    }
}
