using BenchmarkDotNet.Attributes;

namespace Tkf91.Reference.Benchmarks;

/// <summary>
/// One operation sums the likelihood of the starts of the first genes on a tree. The baseline has its weights worked out
/// beforehand, and the others go through the public API. All but the last use one core.
/// </summary>
public class TreeBenchmarks
{
    private static readonly double[] Pi = [0.27, 0.24, 0.26, 0.23];

    private TreeModel model = null!;
    private Dictionary<string, string> sequences = null!;
    private PlainOneState plain = null!;

    [Params("4 x 100", "5 x 40")]
    public string Size { get; set; } = "";

    [GlobalSetup]
    public void Load()
    {
        var (tree, letters) =
            Size == "4 x 100"
                ? ("((a:0.2,b:0.2):0.1,c:0.2,d:0.2);", 100)
                : ("((a:0.2,b:0.2):0.1,c:0.2,(d:0.2,e:0.2):0.1);", 40);
        model = new(Phylogeny.Parse(tree), 0.249, 0.25, Pi);
        var genes = Workloads.Genes.Select(pair => pair.B).Prepend(Workloads.Genes[0].A);
        sequences = model.Tree.Leaves.Zip(genes, (name, gene) => (name, gene[..letters])).ToDictionary();
        plain = new(model.FamilyOf(sequences));

        if (!(Math.Abs(Plain() - AllCores()) < 1e-8))
            throw new InvalidOperationException("The baseline underflows on these genes, so its time would mislead.");
    }

    [Benchmark(Baseline = true)]
    public double Plain() => plain.LogLikelihood();

    [Benchmark]
    public double Scalar() => OnOneCore(ComputePath.Scalar);

    [Benchmark]
    public double Sse3() => OnOneCore(ComputePath.Sse3);

    [Benchmark]
    public double Avx2() => OnOneCore(ComputePath.Avx2);

    [Benchmark]
    public double Avx512() => OnOneCore(ComputePath.Avx512);

    [Benchmark(Description = "all cores")]
    public double AllCores() => model.LogLikelihood(sequences);

    private double OnOneCore(ComputePath path) => model.LogLikelihood(sequences, new() { Path = path, Threads = 1 });
}
