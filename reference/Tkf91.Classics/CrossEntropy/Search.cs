using Tkf91.Classics.Chance;

namespace Tkf91.Classics.CrossEntropy;

/// <summary>One run of the cross-entropy method: draw samples, fit the model to the best of them, and repeat.</summary>
internal sealed class Search<T>(IModel<T> model, Func<T, double> score, SearchSettings settings)
{
    private readonly List<SearchRound> rounds = [];

    /// <summary>The first candidate with the lowest score of all rounds so far.</summary>
    public T Best { get; private set; } = default!;

    public double BestScore { get; private set; } = double.PositiveInfinity;

    public IReadOnlyList<SearchRound> Rounds => rounds;

    public void Run(SplitMix random)
    {
        var samples = new T[settings.Samples];
        var lowestThreshold = double.PositiveInfinity;
        var idleRounds = 0;
        while (idleRounds < settings.Patience && rounds.Count < SearchSettings.MostRounds)
        {
            for (var index = 0; index < samples.Length; index++)
                samples[index] = model.Draw(random);

            var threshold = Learn(samples).Threshold;
            idleRounds = threshold < lowestThreshold ? 0 : idleRounds + 1;
            lowestThreshold = Math.Min(lowestThreshold, threshold);
        }
    }

    /// <summary>One round, on samples that are already drawn.</summary>
    public SearchRound Learn(T[] samples)
    {
        var scores = Array.ConvertAll(samples, Checked);
        double[] sorted = [.. scores];
        Array.Sort(sorted);

        // The small addend keeps 0.29 · 100 from being rounded down to 28.
        var rank = Math.Max(1, (int)(settings.EliteShare * samples.Length + 1e-9));
        var round = new SearchRound(sorted[0], Threshold: sorted[rank - 1], scores.Average());
        rounds.Add(round);
        if (round.Best < BestScore)
        {
            BestScore = round.Best;
            Best = samples[Array.IndexOf(scores, round.Best)];
        }

        var elite = samples.Where((_, index) => scores[index] <= round.Threshold).ToList();
        model.Refit(elite, settings.Smoothing);
        return round;
    }

    private double Checked(T sample)
    {
        var value = score(sample);
        return double.IsFinite(value)
            ? value
            : throw new ClassicsInputException($"A score must be finite, not {value}. Give a bad path a high one.");
    }
}
