using BenchmarkDotNet.Attributes;
using Bogus;

namespace Tkf91.Reference.Benchmarks;

/// <summary>
/// One pair at a time on the best path, from genes to long sequences, and the inputs where everything ties.
/// </summary>
public class LengthBenchmarks
{
    private static readonly double[] Pi = [0.27, 0.24, 0.26, 0.23];

    private readonly Tkf91Model model = new(1, 2, 0.1, Pi);
    private readonly Tkf91Model negativeMismatch = new(1, 2, 0.5, Pi);
    private string a = "",
        relative = "",
        stranger = "",
        repeated = "";

    [Params(1000, 10_000, 100_000)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Load()
    {
        var random = new Randomizer(1991);
        (a, stranger, repeated) = (random.String2(Length, "ACGT"), random.String2(Length, "ACGT"), new('A', Length));
        relative = new Tkf91Model(0.099, 0.1, 0.15, Pi).Evolve(a, new Random(1991)).Descendant;
    }

    [Benchmark]
    public Alignment Related() => model.Align(a, relative);

    [Benchmark(Baseline = true)]
    public Alignment Unrelated() => model.Align(a, stranger);

    [Benchmark]
    public Alignment OneLetter() => model.Align(repeated, repeated[(Length / 2)..]);

    [Benchmark]
    public Alignment NegativeMismatch() => negativeMismatch.Align(a, stranger);
}
