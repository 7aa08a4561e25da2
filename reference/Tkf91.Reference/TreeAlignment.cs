namespace Tkf91.Reference;

/// <summary>The most probable history of the sequences on a tree, as an alignment of its leaves.</summary>
public sealed class TreeAlignment
{
    internal TreeAlignment(double logScore, IReadOnlyDictionary<string, string> rows)
    {
        LogScore = logScore;
        Rows = rows;
    }

    /// <summary>The natural logarithm of the history's probability, summed over the ancestors' letters.</summary>
    public double LogScore { get; }

    /// <summary>
    /// Each leaf's letters with <c>-</c> for a gap, by its name and in the order of the leaves. Letters share a column
    /// exactly when they are homologous.
    /// </summary>
    public IReadOnlyDictionary<string, string> Rows { get; }
}
