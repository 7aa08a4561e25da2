using System.CommandLine;
using Tkf91.Workbench.Sampling;

namespace Tkf91.Cli.Commands;

/// <summary>The options of a sampler that is a Markov chain.</summary>
internal sealed class ChainFlags
{
    private const int MostChains = 64;
    private const long MostSweeps = 1_000_000_000;

    private readonly Option<long?> chains = new("--chains")
    {
        Description = $"How many chains share the samples and the cores. [default: {ChainGroup.UsualCount}]",
        HelpName = "count",
    };
    private readonly Option<long?> burnIn = new("--burn-in")
    {
        Description = "The sweeps of each chain before its first sample. [default: until the chains converge]",
        HelpName = "sweeps",
    };
    private readonly Option<long?> thin = new("--thin")
    {
        Description = "The sweeps between two samples of a chain. [default: enough to make them nearly independent]",
        HelpName = "sweeps",
    };

    public ResultFile Trace { get; } = new("--trace", "Write the samples' figures in a form that Tracer reads.", '#');

    public IEnumerable<Option> All => [chains, burnIn, thin, Trace.Option];

    public int Count(ParseResult parsed) => (int)(parsed.InRange(chains, 1, MostChains) ?? ChainGroup.UsualCount);

    public SamplingRequest Request(ParseResult parsed, int samples)
    {
        Trace.Prepare(parsed);
        return new(samples, parsed.InRange(burnIn, 0, MostSweeps), parsed.InRange(thin, 1, MostSweeps));
    }
}
