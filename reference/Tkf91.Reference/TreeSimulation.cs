namespace Tkf91.Reference;

/// <summary>Sequences that evolved along a tree.</summary>
public sealed class TreeSimulation
{
    private readonly Lazy<IReadOnlyDictionary<string, string>> rows;

    internal TreeSimulation(
        IReadOnlyDictionary<string, string> sequences,
        Func<IReadOnlyDictionary<string, string>> align
    )
    {
        Sequences = sequences;
        rows = new(align);
    }

    /// <summary>Each leaf's letters, by its name and in the order of the leaves.</summary>
    public IReadOnlyDictionary<string, string> Sequences { get; }

    /// <summary>The true alignment, in the form of <see cref="TreeAlignment.Rows"/>.</summary>
    /// <exception cref="Tkf91InputException">It would have more than 200 million letters and gaps.</exception>
    public IReadOnlyDictionary<string, string> Rows => rows.Value;
}
