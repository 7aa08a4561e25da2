using System.Runtime.InteropServices;
using Tkf91.Reference.Mcmc.Reading;

namespace Tkf91.Workbench.Sampling;

/// <summary>Counts how many alignments have each column, by <see cref="ColumnKeys"/>.</summary>
internal sealed class ColumnTally
{
    private readonly Dictionary<ulong, int> counts = [];

    public int Alignments { get; private set; }

    public IEnumerable<ulong> Columns => counts.Keys;

    public static ColumnTally Of(IEnumerable<Draw> draws)
    {
        var tally = new ColumnTally();
        foreach (var draw in draws)
            tally.Add(draw.Columns);
        return tally;
    }

    public void Add(ReadOnlySpan<ulong> columns)
    {
        Alignments++;
        foreach (var column in columns)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, column, out _)++;
    }

    /// <summary>The share of the alignments that have it.</summary>
    public double Support(ulong column) => (double)counts.GetValueOrDefault(column) / Alignments;
}
