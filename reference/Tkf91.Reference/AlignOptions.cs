namespace Tkf91.Reference;

/// <summary>Choices for one call of <see cref="Tkf91Model.Align"/>. None changes which alignment is returned.</summary>
public readonly record struct AlignOptions
{
    /// <summary>The code to run.</summary>
    public ComputePath Path { get; init; }

    /// <summary>Whether to count the optimal alignments, which visits every cell that lies on one.</summary>
    public bool CountOptimal { get; init; }

    /// <summary>Told the finished share of each pass over the matrix, from 0 to 1, on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Stops the call with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    internal void Checkpoint(int done, int total)
    {
        Cancellation.ThrowIfCancellationRequested();
        Progress?.Report((double)done / total);
    }
}
