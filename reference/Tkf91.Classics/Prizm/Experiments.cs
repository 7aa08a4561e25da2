using Tkf91.Classics.Chance;

namespace Tkf91.Classics.Prizm;

/// <summary>The block of the second genome with the highest posterior mean for a window.</summary>
internal sealed record BestBlock(int Block, Estimate Estimate);

/// <summary>Estimates the identity of windows from how many of their words hit each block of b.</summary>
internal sealed class Experiments(string b, CurveSettings settings, int wordLength)
{
    private readonly BlockHits hits = new(b, wordLength, settings.Window);
    private readonly HitModel model = new(wordLength, Math.Min(2 * settings.Window, b.Length - wordLength + 1));

    /// <summary>Runs all rounds on neighbouring windows. One in which every word has an N gets null.</summary>
    public BestBlock?[] Run(
        IReadOnlyList<ReadOnlyMemory<char>> windows,
        SplitMix random,
        IProgress<double>? progress = null
    )
    {
        var found = new BestBlock?[windows.Count];
        for (var round = 0; round < settings.Rounds; round++)
        {
            BestBlock?[] last = [.. found];
            for (var index = 0; index < found.Length; index++)
            {
                var (prior, tried) = Plan(last, index);
                found[index] = Best(windows[index], prior, tried, random);
                progress?.Report((round + (index + 1.0) / found.Length) / settings.Rounds);
            }
        }

        return found;
    }

    /// <summary>
    /// The words for each level. A level gets the share of the work that the prior gives to the identities which it
    /// tells apart best, so a window that is known to be well conserved needs few of the costly two-mismatch searches.
    /// </summary>
    public Levels Design(double[] prior)
    {
        var shares = new double[Levels.Count];
        for (var bin = 0; bin < prior.Length; bin++)
        {
            var mismatches = (int)((1 - IdentityGrid.At(bin)) * wordLength);
            shares[Math.Min(mismatches, Levels.Count - 1)] += prior[bin];
        }

        int[] neighbours = [1, 3 * wordLength, 9 * wordLength * (wordLength - 1) / 2];
        var work = (double)settings.Words * neighbours[^1];
        return Levels.Of(level =>
        {
            var affordable = (int)Math.Round(work * shares[level] / neighbours[level]);
            return Math.Clamp(affordable, settings.Words / 3, settings.Words);
        });
    }

    private (double[] Prior, Levels Tried) Plan(BestBlock?[] last, int index)
    {
        if (last[index] is null)
            return (settings.Prior.Probabilities, Levels.Of(_ => settings.Words));

        var near = last[Math.Max(0, index - 1)..Math.Min(last.Length, index + 2)].OfType<BestBlock>();
        var prior = RefinedPrior.Of([.. near.Select(best => best.Estimate)], settings.Prior);
        return (prior, Design(prior));
    }

    private BestBlock? Best(ReadOnlyMemory<char> window, double[] prior, Levels tried, SplitMix random)
    {
        var words = Array.FindAll(Words.Of(window.Span, wordLength), word => word != Words.Unknown);
        if (words.Length == 0)
            return null;

        hits.Clear();
        for (var level = 0; level < Levels.Count; level++)
        {
            for (var count = 0; count < tried[level]; count++)
                hits.Add(words[random.Below(words.Length)], level);
        }

        var logPrior = Array.ConvertAll(prior, Math.Log);
        return hits.Leaders()
            .Select(leader => new BestBlock(leader.Block, model.Posterior(logPrior, tried, leader.Hits)))
            .MaxBy(leader => leader.Estimate.Mean);
    }
}
