using BenchmarkDotNet.Attributes;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Model;

namespace Tkf91.Reference.Benchmarks;

/// <summary>
/// One operation sums the likelihood of every pair of the genes, through the public API on one thread. The baseline
/// is the plain recurrence in logarithms, with its factors worked out beforehand.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class LikelihoodBenchmarks
{
    private static readonly double[] Pi = [0.27, 0.24, 0.26, 0.23];

    private Tkf91Model model = null!;
    private PairFactors factors = null!;

    /// <summary>The rarer gaps are, the faster the table grows, and the smaller its tiles must be.</summary>
    [Params("contest", "rare indels")]
    public string Rates { get; set; } = "";

    public static bool CanRun(string method) =>
        !Enum.TryParse<ComputePath>(method, out var path) || Aligner.AvailablePaths.Contains(path);

    [GlobalSetup]
    public void Load()
    {
        var (lambda, mu) = Rates == "contest" ? (1, 2) : (0.05, 0.052);
        model = new(lambda, mu, 0.1, Pi);
        factors = new PairModel(Parameters.From(lambda, mu, 0.1, Pi)).Factors;
    }

    [Benchmark(Baseline = true, Description = "log space")]
    public double LogSpace() => Workloads.Genes.Sum(pair => LogSpaceSum.LogLikelihood(factors, pair.A, pair.B));

    [Benchmark]
    public double Exact() => SumAll(ComputePath.Exact);

    [Benchmark]
    public double Scalar() => SumAll(ComputePath.Scalar);

    [Benchmark]
    public double Sse3() => SumAll(ComputePath.Sse3);

    [Benchmark]
    public double Avx() => SumAll(ComputePath.Avx);

    [Benchmark]
    public double Avx2() => SumAll(ComputePath.Avx2);

    [Benchmark]
    public double Avx512() => SumAll(ComputePath.Avx512);

    private double SumAll(ComputePath path) => Workloads.Genes.Sum(pair => model.LogLikelihood(pair.A, pair.B, path));
}
