namespace Tkf91.Classics.CrossEntropy;

/// <summary>How the cross-entropy method searches.</summary>
/// <param name="Samples">N, the number of candidates that a round draws.</param>
/// <param name="EliteShare">ρ, the share of them, best first, to which the model is fitted.</param>
/// <param name="Smoothing">The weight that a probability's old value keeps in an update.</param>
/// <param name="Patience">A run ends after so many rounds in a row that did not lower the threshold γ.</param>
/// <param name="Runs">The most independent runs, of which the best counts.</param>
public sealed record SearchSettings(
    int Samples,
    double EliteShare,
    double Smoothing = 0.7,
    int Patience = 10,
    int Runs = 1
)
{
    /// <summary>A run ends here at the latest, since a score with fractions may creep down for ever.</summary>
    internal const int MostRounds = 1000;

    private const int MostSamples = 100_000;
    private const int MostRuns = 100;

    internal void Check()
    {
        Require(Samples is >= 1 and <= MostSamples, $"A round takes 1 to {MostSamples:N0} samples, not {Samples:N0}.");
        Require(EliteShare is > 0 and <= 1, $"The elite's share must be above 0 and at most 1, not {EliteShare}.");
        Require(Smoothing is >= 0 and < 1, $"The smoothing must be at least 0 and below 1, not {Smoothing}.");
        Require(Patience is >= 1 and <= MostRounds, $"The patience must be 1 to {MostRounds} rounds, not {Patience}.");
        Require(Runs is >= 1 and <= MostRuns, $"A search makes 1 to {MostRuns} runs, not {Runs}.");
    }

    private static void Require(bool holds, string message)
    {
        if (!holds)
            throw new ClassicsInputException(message);
    }
}
