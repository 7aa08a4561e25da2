using Tkf91.Reference;
using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Workbench.Sampling;

namespace Tkf91.Workbench.Studies;

/// <summary>The exact answers for a family, as far as they take no more than some seconds.</summary>
/// <param name="Support">Null where only the likelihood is affordable.</param>
internal sealed record GoldStandard(double LogLikelihood, ExactSupport? Support)
{
    // In cells times the sets of leaves. The first reaches 4 sequences of 200 letters and 5 of 50.
    private const double MostTermsOfSum = 3e10;
    private const double MostTermsOfPosterior = 3e7;

    // The share of the likelihood that a band may lack, and so the most that it can move any support.
    private const double MostOutsideBand = 0.01;

    /// <param name="cells">Of the whole table.</param>
    public static bool IsAffordable(int sequences, double cells) => cells * Math.Pow(2, sequences) <= MostTermsOfSum;

    /// <summary>Null if not even the likelihood is affordable.</summary>
    public static GoldStandard? Of(TreeModel model, IReadOnlyDictionary<string, string> sequences)
    {
        var sets = Math.Pow(2, sequences.Count);
        var cells = sequences.Values.Aggregate(1.0, (product, sequence) => product * (sequence.Length + 1));
        if (!IsAffordable(sequences.Count, cells))
            return null;

        var options = new TreeOptions { Threads = 1, BandTolerance = MostOutsideBand / 2 };
        GoldStandard? standard = null;
        try
        {
            standard = new(model.LogLikelihood(sequences, options), Support: null);
            var band = model.FindBand(sequences, options);
            if (band.Cells.CellCount * sets > MostTermsOfPosterior)
                return standard;

            var support = new ExactSupport(model.FamilyOf(sequences), options with { Band = band });
            var isComplete = standard.LogLikelihood - support.LogLikelihood <= MostOutsideBand;
            return isComplete ? standard with { Support = support } : standard;
        }
        catch (Tkf91InputException error) when (error.IsBeyondLimit)
        {
            return standard;
        }
    }

    /// <summary>The largest error in the support of any column.</summary>
    public double? ErrorOf(ColumnTally tally) =>
        Support
            ?.ByKey.Keys.Union(tally.Columns)
            .Select(column => Math.Abs(Support.ByKey.GetValueOrDefault(column) - tally.Support(column)))
            .DefaultIfEmpty()
            .Max();
}
