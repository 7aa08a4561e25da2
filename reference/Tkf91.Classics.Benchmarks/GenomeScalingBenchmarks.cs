using BenchmarkDotNet.Attributes;
using Bogus;
using Tkf91.Classics.Blast;
using Tkf91.Classics.Genomes;
using Tkf91.Classics.Scoring;
using Tkf91.Classics.Tests;

namespace Tkf91.Classics.Benchmarks;

/// <summary>Ten times the letters should take about ten times as long.</summary>
[MemoryDiagnoser]
public class GenomeScalingBenchmarks
{
    private string a = "";
    private string b = "";

    [Params(500_000, 5_000_000)]
    public int Letters { get; set; }

    [GlobalSetup]
    public void Simulate()
    {
        var random = new Randomizer(1);
        a = random.Letters(Letters);
        b = random.Mutated(a, replaced: 0.05, gaps: 0.005);
    }

    [Benchmark]
    public GenomeAlignment Align() => GenomeAligner.Align(a, b);

    [Benchmark]
    public BlastResult Search()
    {
        var settings = BlastSettings.For(Substitutions.Simple(2, -3), a.Length, 2L * b.Length);
        return BlastSearch.Find([a], [b], settings with { BothStrands = true });
    }
}
