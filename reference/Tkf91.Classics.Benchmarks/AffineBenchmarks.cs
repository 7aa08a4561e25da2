using BenchmarkDotNet.Attributes;
using Tkf91.Classics.Pairwise;
using Tkf91.Classics.Scoring;

namespace Tkf91.Classics.Benchmarks;

/// <summary>The best alignment of the two mitochondrial genomes under affine gaps, with its rows.</summary>
public class AffineBenchmarks
{
    private const int Match = 2;
    private const int Mismatch = -3;
    private const int Open = 5;
    private const int Extend = 2;

    [Params(false, true)]
    public bool IsLocal { get; set; }

    [GlobalSetup(Target = nameof(Parasail))]
    public void CheckAgreement()
    {
        if (Parasail() != Ours())
            throw new InvalidOperationException($"parasail finds {Parasail()}, and we find {Ours()}.");
    }

    [Benchmark(Baseline = true)]
    public double Ours()
    {
        var (a, b) = (Mitochondria.Human, Mitochondria.Orangutan);
        var (scores, gaps) = (Substitutions.Simple(Match, Mismatch), GapCost.Affine(Open, Extend));
        return (IsLocal ? PairAligner.Local(a, b, scores, gaps) : PairAligner.Global(a, b, scores, gaps)).Score;
    }

    [Benchmark]
    [Peer(ParasailLibrary.File, "libparasail-dev")]
    public double Parasail() =>
        ParasailLibrary.Align(Mitochondria.Human, Mitochondria.Orangutan, IsLocal, (Match, Mismatch), (Open, Extend));
}
