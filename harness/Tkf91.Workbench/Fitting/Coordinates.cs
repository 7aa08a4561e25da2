namespace Tkf91.Workbench.Fitting;

/// <summary>
/// The optimizer's view of the parameters: no constraints, little correlation, and standard errors near 1.
/// The sequences' length says that λ is just below μ, so one coordinate is the log odds of λ/μ. A length, and μ, is a
/// square, scaled by the events that it should cause. Zero is then an ordinary point, which a logarithm never reaches.
/// </summary>
internal sealed class Coordinates
{
    // These stand for 0 and infinity.
    private const double Least = 1e-12;
    private const double Most = 1e9;
    private const double MaxLogOdds = 25;

    private readonly Fitted fitted;
    private readonly Point fixedValues;
    private readonly double eventsPerLength;
    private readonly double eventsPerMu;
    private readonly int firstLength;

    /// <param name="near">Gives the scales, and the values that are not fitted.</param>
    /// <param name="letters">The sequences' mean length.</param>
    /// <param name="rate">Substitutions per site and unit of time.</param>
    public Coordinates(Fitted fitted, Point near, double letters, double rate)
    {
        this.fitted = fitted;
        fixedValues = near;
        eventsPerLength = (letters + 1) * Math.Max(rate + 2 * near.Mu, 1 / Most);
        eventsPerMu = 2 * (letters + 1) * Math.Clamp(near.Lengths.Sum(), Least, Most);
        firstLength =
            HasBothRates ? 2
            : HasRatio ? 1
            : 0;
        Count = firstLength + (fitted.HasFlag(Fitted.Times) ? near.Lengths.Length : 0);
    }

    public int Count { get; }

    private bool HasRatio => (fitted & (Fitted.Lambda | Fitted.Mu)) != 0;

    private bool HasBothRates => fitted.HasFlag(Fitted.Lambda | Fitted.Mu);

    public double[] Of(Point point)
    {
        var coordinates = new List<double>();
        if (HasRatio)
            coordinates.Add(Math.Log(point.Lambda / (point.Mu - point.Lambda)));
        if (HasBothRates)
            coordinates.Add(Root(point.Mu, eventsPerMu));
        if (fitted.HasFlag(Fitted.Times))
            coordinates.AddRange(point.Lengths.Select(length => Root(length, eventsPerLength)));
        return [.. coordinates];
    }

    public Point PointAt(double[] coordinates)
    {
        var (lambda, mu, lengths) = fixedValues;
        if (fitted.HasFlag(Fitted.Times))
            lengths = Array.ConvertAll(coordinates[firstLength..], root => Square(root, eventsPerLength));
        if (!HasRatio)
            return new(lambda, mu, lengths);

        var ratio = 1 / (1 + Math.Exp(-Math.Clamp(coordinates[0], -MaxLogOdds, MaxLogOdds)));
        if (HasBothRates)
            mu = Square(coordinates[1], eventsPerMu);
        return fitted.HasFlag(Fitted.Lambda) ? new(ratio * mu, mu, lengths) : new(lambda, lambda / ratio, lengths);
    }

    /// <summary>The values of a coordinate at which what it governs is 0, and without limit.</summary>
    public (double Zero, double Unlimited) Ends(int coordinate)
    {
        if (!HasRatio || coordinate > 0)
            return (0, Root(Most, coordinate < firstLength ? eventsPerMu : eventsPerLength));

        // μ cannot reach 0 while λ is fixed, and the likelihood falls to 0 as the two meet.
        return fitted.HasFlag(Fitted.Lambda) ? (-MaxLogOdds, MaxLogOdds) : (MaxLogOdds, -MaxLogOdds);
    }

    /// <summary>The parameters that are fitted, each with the coordinates that it depends on.</summary>
    public IEnumerable<Parameter> Parameters(Branch[] branches)
    {
        if (fitted.HasFlag(Fitted.Lambda))
            yield return new(Fitted.Lambda, Branch: null, point => point.Lambda, HasBothRates ? [0, 1] : [0]);
        if (fitted.HasFlag(Fitted.Mu))
            yield return new(Fitted.Mu, Branch: null, point => point.Mu, HasBothRates ? [1] : [0]);
        foreach (var index in Enumerable.Range(0, Count - firstLength))
            yield return new(Fitted.Times, branches[index].Name, point => point.Lengths[index], [firstLength + index]);
    }

    // The root of a Poisson count has a standard error of one half.
    private static double Root(double value, double events) => 2 * Math.Sqrt(value * events);

    private static double Square(double root, double events) => Math.Clamp(root * root / (4 * events), Least, Most);
}

internal sealed record Parameter(Fitted Kind, string? Branch, Func<Point, double> ValueAt, int[] Coordinates);
