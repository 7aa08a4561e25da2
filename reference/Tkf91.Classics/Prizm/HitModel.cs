namespace Tkf91.Classics.Prizm;

/// <summary>The posterior mean of an identity, and its standard deviation.</summary>
internal readonly record struct Estimate(double Mean, double Deviation);

/// <summary>How likely a word is to hit a block at each identity, and so what the hits say of the identity.</summary>
internal sealed class HitModel
{
    private readonly double[][] logHit = new double[Levels.Count][];
    private readonly double[][] logMiss = new double[Levels.Count][];

    public HitModel(int wordLength, int blockLength)
    {
        for (var level = 0; level < Levels.Count; level++)
        {
            // A word misses if its homologue has too many mismatches, and so has every unrelated word of the block.
            var noChanceHit = Math.Pow(1 - Within(level, wordLength, IdentityGrid.Lowest), blockLength);
            var miss = IdentityGrid.Of(identity => (1 - Within(level, wordLength, identity)) * noChanceHit);
            logMiss[level] = Array.ConvertAll(miss, Math.Log);
            logHit[level] = Array.ConvertAll(miss, probability => Math.Log(1 - probability));
        }
    }

    /// <summary>The probability that a word of that identity has at most so many mismatches.</summary>
    public static double Within(int mismatches, int wordLength, double identity)
    {
        var (sum, ways) = (0.0, 1.0);
        for (var count = 0; count <= mismatches; count++)
        {
            sum += ways * Math.Pow(identity, wordLength - count) * Math.Pow(1 - identity, count);
            ways = ways * (wordLength - count) / (count + 1);
        }

        return sum;
    }

    public Estimate Posterior(double[] logPrior, Levels tried, Levels hits)
    {
        double[] logs = [.. logPrior];
        for (var level = 0; level < Levels.Count; level++)
        {
            var (hit, missed) = (hits[level], tried[level] - hits[level]);
            for (var bin = 0; bin < logs.Length; bin++)
                logs[bin] += hit * logHit[level][bin] + missed * logMiss[level][bin];
        }

        var probabilities = IdentityGrid.FromLogs(logs);
        var (mean, square) = (0.0, 0.0);
        for (var bin = 0; bin < logs.Length; bin++)
        {
            mean += probabilities[bin] * IdentityGrid.At(bin);
            square += probabilities[bin] * IdentityGrid.At(bin) * IdentityGrid.At(bin);
        }

        // The spread within a bin keeps the deviation above 0.
        var withinBin = IdentityGrid.Step * IdentityGrid.Step / 12;
        return new(mean, Math.Sqrt(square - mean * mean + withinBin));
    }
}
