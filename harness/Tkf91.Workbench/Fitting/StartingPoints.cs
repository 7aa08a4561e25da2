using Tkf91.Reference.Simulation;

namespace Tkf91.Workbench.Fitting;

/// <summary>
/// Where a fit starts. Given values of what is fitted may be off by any factor, and far from the data the likelihood is
/// flat. So they are not used: the branches start equal, and the scales come from a coarse search.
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

    // With both rates fitted they follow the lengths. A rate that is given sets the scale as substitutions do.
    private double EventRate =>
        (fitted & ~Fitted.Times) switch
        {
            Fitted.Lambda | Fitted.Mu => given.Rate > 0 ? given.Rate : 1,
            Fitted.Mu => given.Rate + given.Lambda,
            _ => given.Rate + given.Mu,
        };

    /// <summary>For each level of the rates, the best scale of the lengths. The best of all comes first.</summary>
    public IEnumerable<Point> Ranked(Func<Point[], double[]> logLikelihoods)
    {
        var changes = fitted.HasFlag(Fitted.Times) ? Changes : [TypicalChanges];
        var levels = fitted.HasFlag(Fitted.Lambda | Fitted.Mu) ? Deaths : [TypicalDeaths];
        (Point Point, double Value) BestAt(double deaths)
        {
            var points = Array.ConvertAll(changes, one => At(one, deaths));
            return points.Zip(logLikelihoods(points)).MaxBy(trial => trial.Second);
        }

        return levels.Select(BestAt).OrderByDescending(trial => trial.Value).Select(trial => trial.Point);
    }

    private Point At(double changes, double deaths)
    {
        var lengths = Array.ConvertAll(branches, branch =>
            fitted.HasFlag(Fitted.Times) ? changes / EventRate : branch.Length
        );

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
