namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>What became of the stretches that one kind of move was given.</summary>
internal sealed class MoveCount(string name)
{
    public string Name => name;

    public long Tried { get; private set; }

    /// <summary>A draw from the exact conditional is always accepted, unless its table is beyond the limits.</summary>
    public long Accepted { get; private set; }

    /// <summary>Accepted, and different from what was there.</summary>
    public long Changed { get; private set; }

    public static MoveCount Sum(string name, IEnumerable<MoveCount> counts) =>
        new(name)
        {
            Tried = counts.Sum(count => count.Tried),
            Accepted = counts.Sum(count => count.Accepted),
            Changed = counts.Sum(count => count.Changed),
        };

    public void Add(bool isAccepted, bool differs)
    {
        Tried++;
        Accepted += isAccepted ? 1 : 0;
        Changed += isAccepted && differs ? 1 : 0;
    }
}
