namespace Tkf91.Workbench.Sampling;

/// <summary>Whether the draws of several chains look like one posterior. No such test can prove that they do.</summary>
internal sealed class Diagnostics
{
    public const double EnoughSamples = 200;
    public const double HighestRHat = 1.05;
    public const double LargestDisagreement = 0.5;

    private Diagnostics(IReadOnlyList<ChainRecord> chains, int length)
    {
        double[] Series(ChainRecord chain, int figure) => [.. chain.Figures.Take(length).Select(one => one[figure])];
        Statistic OfFigure(string name, int figure) =>
            Statistic.Of(name, [.. chains.Select(one => Series(one, figure))]);

        var spread = SupportSpread.Of(chains);
        Draws = chains.Sum(chain => chain.Figures.Count);
        Statistics = [.. Draw.Names.Select(OfFigure), spread.Pooled];
        Disagreement = spread.Disagreement;
    }

    public int Draws { get; }

    public IReadOnlyList<Statistic> Statistics { get; }

    /// <summary>Of the statistic that has the least.</summary>
    public double EffectiveSize => Statistics.Min(statistic => statistic.EffectiveSize);

    /// <summary>Of the statistic that has the highest.</summary>
    public double RHat => Statistics.Max(statistic => statistic.RHat);

    /// <inheritdoc cref="SupportSpread.Disagreement"/>
    public double Disagreement { get; }

    public bool HasConverged => !Doubts().Any();

    /// <summary>Null if the chains are too short to say anything.</summary>
    public static Diagnostics? Of(IReadOnlyList<ChainRecord> chains)
    {
        var length = chains.Min(chain => chain.Figures.Count);
        return length < Statistic.FewestDraws ? null : new(chains, length);
    }

    /// <summary>Each reason to think that the chains have not converged, as a clause.</summary>
    public IEnumerable<string> Doubts()
    {
        if (EffectiveSize < EnoughSamples)
            yield return $"the effective sample size is {Math.Floor(EffectiveSize)}, below {EnoughSamples}";
        if (RHat > HighestRHat)
            yield return $"R-hat is {RHat:0.000}, above {HighestRHat}";
        if (Disagreement > LargestDisagreement)
            yield return $"two chains differ by {Disagreement:0.00} in the support of one column";
    }
}
