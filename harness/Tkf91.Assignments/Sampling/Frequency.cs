namespace Tkf91.Assignments.Sampling;

/// <summary>
/// How often a feature was drawn, and whether chance can explain that. With independent seeds the count is binomial,
/// and Chernoff's bound holds for any number n of draws: a share q or one further from the probability p comes with a
/// probability of at most exp(−n·D(q‖p)), where D is the Kullback-Leibler divergence.
/// </summary>
/// <param name="Chance">Its exact probability.</param>
/// <param name="Risk">The probability with which a right sampler may be refused for this feature.</param>
internal sealed record Frequency(Feature Feature, double Chance, int Count, int Draws, double Risk)
{
    /// <summary>For all features of a case together. A grading has fewer than 100 cases.</summary>
    public const double RiskOfACase = 1e-8;

    /// <summary>A sampler is right if no probability is further off. That leaves room for a Markov chain.</summary>
    public const double Leeway = 0.001;

    /// <summary>The exponent n·D of the bound. It is about half the square of a z-score.</summary>
    public double Surprise => SurpriseAt(Count);

    public bool IsAllowed => Allows(Count);

    public (int Fewest, int Most) AllowedCounts()
    {
        var allowed = Enumerable.Range(0, Draws + 1).Where(Allows).ToList();
        return (allowed[0], allowed[^1]);
    }

    private static double Divergence(double q, double p) => Term(q, p) + Term(1 - q, 1 - p);

    private static double Term(double q, double p) => q == 0 ? 0 : q * Math.Log(q / p);

    // Each of the two tails has half of the risk.
    private bool Allows(int count) => SurpriseAt(count) <= Math.Log(2 / Risk);

    private double SurpriseAt(int count)
    {
        var share = (double)count / Draws;
        var nearestRight = Math.Clamp(share, Chance - Leeway, Chance + Leeway);
        return Draws * Divergence(share, nearestRight);
    }
}
