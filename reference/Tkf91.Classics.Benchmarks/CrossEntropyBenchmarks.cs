using BenchmarkDotNet.Attributes;
using Bogus;
using Tkf91.Classics.Consensus;
using Tkf91.Classics.CrossEntropy;
using Tkf91.Classics.Tests;

namespace Tkf91.Classics.Benchmarks;

/// <summary>Whole searches with the default settings.</summary>
public class CrossEntropyBenchmarks
{
    private readonly string human = Mitochondria.Human.Substring(3000, 100);
    private readonly string orangutan = Mitochondria.Orangutan.Substring(2424, 100);
    private readonly string[] family = Relatives(new(1), Mitochondria.Human[..50], count: 8);

    [Benchmark]
    public FoundAlignment Edits() => CrossEntropyAligner.Align(human, orangutan, PathScores.Edits, seed: 1);

    [Benchmark]
    public FoundAlignment WholePath() =>
        CrossEntropyAligner.Align(human, orangutan, PathScores.WithDiagonals(2), seed: 1);

    [Benchmark]
    public FoundConsensus Consensus() => ConsensusFinder.Find(family, seed: 1);

    private static string[] Relatives(Randomizer random, string ancestor, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Mutated(ancestor, replaced: 0.1, gaps: 0.04))];
}
