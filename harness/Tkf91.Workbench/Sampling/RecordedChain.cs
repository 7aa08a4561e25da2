using System.Diagnostics;
using Tkf91.Reference;

namespace Tkf91.Workbench.Sampling;

/// <summary>
/// A chain with evenly spaced draws from all of its run. Their spacing doubles whenever they grow too many.
/// </summary>
internal sealed class RecordedChain(AlignmentChain chain)
{
    // Each draw holds a whole history. But no effective size can exceed their number, so small families keep more.
    private readonly int capacity = chain.Tree.Sequences.Sum(sequence => sequence.Length) switch
    {
        <= 2_500 => 4096,
        <= 20_000 => 1024,
        _ => 256,
    };
    private readonly Stopwatch clock = new();
    private List<Draw> draws = [];

    public AlignmentChain Chain => chain;

    public long Sweeps { get; private set; }

    /// <summary>The sweeps between two draws.</summary>
    public long Spacing { get; private set; } = 1;

    /// <summary>In sweeps alone, without the recording.</summary>
    public double Seconds => clock.Elapsed.TotalSeconds;

    /// <summary>Those of the second half of the run.</summary>
    public List<Draw> LateDraws => draws[(draws.Count / 2)..];

    public void RunTo(long sweeps)
    {
        while (Sweeps < sweeps)
        {
            clock.Start();
            chain.Sweep();
            clock.Stop();
            Sweeps++;
            if (Sweeps % Spacing == 0)
                Record();
        }
    }

    private void Record()
    {
        draws.Add(Draw.Of(chain.Current()));
        if (draws.Count < capacity)
            return;

        draws = [.. draws.Where((_, index) => index % 2 == 1)];
        Spacing *= 2;
    }
}
