using System.Text;
using BenchmarkDotNet.Attributes;

namespace Tkf91.Reference.Benchmarks;

/// <summary>
/// One operation aligns every pair of a workload, with traceback, through the public API on one thread.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class AlignmentBenchmarks
{
    private readonly Tkf91Model model = new(1, 2, 0.1, [0.27, 0.24, 0.26, 0.23]);
    private (string A, string B)[] pairs = [];
    private (byte[] A, byte[] B)[] pairsAsBytes = [];

    [Params("genes", "unrelated")]
    public string Workload { get; set; } = "";

    public static bool CanRun(string method) =>
        Enum.TryParse<ComputePath>(method, out var path)
            ? path == ComputePath.Auto || Aligner.AvailablePaths.Contains(path)
            : Parasail.IsInstalled;

    [GlobalSetup]
    public void Load()
    {
        pairs = Workload == "genes" ? Workloads.Genes : Workloads.Unrelated(pairs: 100, length: 1000);
        pairsAsBytes = Array.ConvertAll(pairs, pair =>
            (Encoding.ASCII.GetBytes(pair.A), Encoding.ASCII.GetBytes(pair.B))
        );
    }

    [Benchmark(Baseline = true, Description = "parasail")]
    public void Peer()
    {
        foreach (var (a, b) in pairsAsBytes)
            Parasail.Align(a, b);
    }

    [Benchmark]
    public double Scalar() => AlignAll(ComputePath.Scalar);

    [Benchmark]
    public double Sse3() => AlignAll(ComputePath.Sse3);

    [Benchmark]
    public double Avx() => AlignAll(ComputePath.Avx);

    [Benchmark]
    public double Avx2() => AlignAll(ComputePath.Avx2);

    [Benchmark]
    public double Auto() => AlignAll(ComputePath.Auto);

    private double AlignAll(ComputePath path)
    {
        var total = 0.0;
        foreach (var (a, b) in pairs)
            total += model.Align(a, b, new() { Path = path }).LogScore;
        return total;
    }
}
