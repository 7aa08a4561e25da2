namespace Tkf91.Workbench.Sampling;

/// <summary>What the diagnostics need of one chain's draws, without the histories themselves.</summary>
/// <param name="length">How many draws it will be given.</param>
internal sealed class ChainRecord(int length)
{
    /// <summary>By draw.</summary>
    public List<double[]> Figures { get; } = [];

    public ColumnTally FirstHalf { get; } = new();

    public ColumnTally SecondHalf { get; } = new();

    public static ChainRecord Of(IReadOnlyList<Draw> draws)
    {
        var record = new ChainRecord(draws.Count);
        foreach (var draw in draws)
            record.Add(draw);
        return record;
    }

    public void Add(Draw draw)
    {
        var half = Figures.Count < length / 2 ? FirstHalf : SecondHalf;
        half.Add(draw.Columns);
        Figures.Add(draw.Figures);
    }
}
