using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Engines;
using BenchmarkDotNet.Jobs;
using Bogus;
using Tkf91.Classics.Prizm;
using Tkf91.Classics.Tests;

namespace Tkf91.Classics.Benchmarks;

/// <summary>Ten times the letters should take about ten times as long.</summary>
[MemoryDiagnoser]
[Config(typeof(FewRuns))]
public class CurveScalingBenchmarks
{
    private const int Piece = 10_000;

    private static readonly double[] Identities = [0.25, 0.65, 0.75, 0.85, 0.95];

    private string a = "";
    private string b = "";

    [Params(500_000, 5_000_000)]
    public int Letters { get; set; }

    /// <summary>The first genome has the pieces of the second in another order, at five identities.</summary>
    [GlobalSetup]
    public void Simulate()
    {
        var random = new Randomizer(1);
        b = random.Letters(Letters);
        var pieces = random.Shuffle(b.Chunk(Piece)).Select(piece => new string(piece));
        a = string.Concat(pieces.Select((piece, index) => random.Mutated(piece, 1 - Identities[index % 5])));
    }

    [Benchmark]
    public Curve Estimate() => HomologyCurve.Estimate(a, b, seed: 1);

    /// <summary>One call takes many seconds, and so needs no warming up.</summary>
    private sealed class FewRuns : ManualConfig
    {
        public FewRuns() =>
            AddJob(
                Job.Default.WithStrategy(RunStrategy.Monitoring).WithWarmupCount(0).WithIterationCount(3).AsMutator()
            );
    }
}
