namespace Tkf91.Reference;

/// <summary>Choices for one call of a <see cref="TreeModel"/>.</summary>
public readonly record struct TreeOptions
{
    /// <summary>The recursion that sums a likelihood. Alignments and samples always come from the chain.</summary>
    public TreeMethod Method { get; init; }

    /// <summary>
    /// Visit only these cells, which makes the result approximate. It comes from <see cref="TreeModel.FindBand"/> for
    /// the same sequences, in the same order of the leaves.
    /// </summary>
    public Band? Band { get; init; }

    /// <summary>The most cores that the one-state method uses on the whole table; 0 for all.</summary>
    public int Threads { get; init; }

    /// <summary>Told the finished share of each pass over the table, from 0 to 1, on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the call with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The widest instructions that the one-state method may use.</summary>
    internal ComputePath Path { get; init; }

    /// <summary>For a search, in which an error of 1e-6 on nearly independent sequences does no harm.</summary>
    internal bool AcceptsRounding { get; init; }

    /// <summary>In place of <see cref="Band.Tolerance"/>, where a rough band will do.</summary>
    internal double? BandTolerance { get; init; }

    /// <summary>Lets a test make a small table work its planes out again.</summary>
    internal double? BytesForKeepingAll { get; init; }
}
