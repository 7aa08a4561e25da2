namespace Tkf91.Workbench.Sampling;

/// <summary>
/// How far the halves of the chains differ in the support that they give each column. A chain can be stuck in one
/// region while every sum over its whole alignment moves freely, and only this shows it.
/// </summary>
/// <param name="Pooled">
/// Of all columns together. Its effective size is the number of independent alignments that would give supports with
/// the same squared error.
/// </param>
/// <param name="Disagreement">The largest difference between two chains in the support of one column.</param>
internal sealed record SupportSpread(Statistic Pooled, double Disagreement)
{
    public const string Name = "support";

    public static SupportSpread Of(IReadOnlyList<ChainRecord> chains)
    {
        var halves = chains.SelectMany(chain => (ColumnTally[])[chain.FirstHalf, chain.SecondHalf]).ToArray();
        var supports = new double[halves.Length];
        var (overall, between, disagreement) = (0.0, 0.0, 0.0);
        foreach (var column in halves.SelectMany(half => half.Columns).Distinct())
        {
            for (var half = 0; half < halves.Length; half++)
                supports[half] = halves[half].Support(column);

            var mean = supports.Average();
            overall += mean * (1 - mean);
            foreach (var support in supports)
                between += (support - mean) * (support - mean) / (halves.Length - 1);
            disagreement = Math.Max(disagreement, RangeOverChains(supports));
        }

        var draws = halves.Sum(half => half.Alignments);
        if (between == 0)
            return new(new(Name, Mean: null, draws, RHat: 1), disagreement);

        var length = (double)draws / halves.Length;
        var within = Math.Max(0, overall - between * (halves.Length - 1) / halves.Length) * length / (length - 1);
        var effectiveSize = Math.Min(draws, halves.Length * overall / between);
        return new(new(Name, Mean: null, effectiveSize, Statistic.RHatOf(length, within, between)), disagreement);
    }

    private static double RangeOverChains(double[] byHalf)
    {
        var (lowest, highest) = (1.0, 0.0);
        for (var half = 0; half < byHalf.Length; half += 2)
        {
            var support = (byHalf[half] + byHalf[half + 1]) / 2;
            (lowest, highest) = (Math.Min(lowest, support), Math.Max(highest, support));
        }

        return highest - lowest;
    }
}
