using Tkf91.Reference;
using Tkf91.Reference.Mcmc.Reading;

namespace Tkf91.Workbench.Sampling;

/// <summary>A state of a chain, with what its progress is judged by.</summary>
/// <param name="Columns">By <see cref="ColumnKeys"/>.</param>
/// <param name="Figures">One for each of <see cref="Names"/>.</param>
internal sealed record Draw(SampledHistory History, ulong[] Columns, double[] Figures)
{
    public static IReadOnlyList<string> Names { get; } = ["logProbability", "indels", "columns"];

    public static Draw Of(SampledHistory history)
    {
        var columns = ColumnKeys.Of(history);

        // Rounded, so that histories of one probability have one figure.
        return new(history, [.. columns], [Math.Round(history.LogProbability, 6), history.Indels, columns.Count]);
    }
}
