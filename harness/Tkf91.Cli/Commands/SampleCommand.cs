using System.CommandLine;
using Tkf91.Assignments.Trees;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Reference;
using Tkf91.Reference.Mcmc;
using Tkf91.Workbench.Analysis;
using Tkf91.Workbench.Sampling;

namespace Tkf91.Cli.Commands;

internal enum SamplingMethod
{
    Exact,
    Edge,
    Node,
    Window,
    Mixed,
}

internal sealed class SampleCommand : Command
{
    private readonly PairOptions input = new(hasBoundary: false);
    private readonly TreeFlags tree = new();
    private readonly Option<SamplingMethod> method = Choice.Of<SamplingMethod>(
        "--method",
        "Exact samples end at about five sequences. The others are Markov chains; try mixed first."
    );
    private readonly Option<int> samples = new("--samples")
    {
        Description = "How many alignments to draw.",
        HelpName = "count",
        DefaultValueFactory = _ => 1,
    };
    private readonly SeedOption seed = new();
    private readonly ChainFlags chains = new();
    private readonly ResultFile summary = new(
        "--summary",
        "Write a summary alignment with each column's support: as Stockholm, or as JSON for a .json name.",
        '#',
        '{'
    );
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON line for each sample." };

    public SampleCommand()
        : base("sample", "Draw alignments of the sequences on a tree, each as often as it is probable.")
    {
        Add(input.Files);
        this.AddAll([.. tree.All, method, samples, seed, .. chains.All, summary.Option, .. input.ForTrees, json]);
        SetAction(Run);
    }

    private static Band FindBand(TreeModel model, IReadOnlyDictionary<string, string> sequences)
    {
        var band = model.FindBand(sequences, new() { Progress = Screen.MeterFor("widening the band") });
        Screen.Message($"the samples are {Wording.OfBand(band)}.");
        if (!band.IsSettled)
            Screen.Message(Wording.OfUnsettledBand);

        return band;
    }

    private int Run(ParseResult parsed)
    {
        var count = parsed.GetValue(samples);
        if (count < 1)
            throw new InputException($"--samples is {count}; give a number from 1 up.");

        var isExact = parsed.GetValue(method) == SamplingMethod.Exact;
        if (isExact)
            parsed.Reject(chains.All, "is for Markov chains, and exact samples are independent; add --method mixed.");
        else
            parsed.Reject([tree.Band], "is for --method exact, and a Markov chain needs none; leave it out.");

        var problem = tree.Read(parsed, input);
        summary.Prepare(parsed);
        var consensus = parsed.WasGiven(summary.Option) ? new Consensus() : null;
        SamplingRun? run = null;
        if (isExact)
            DrawExactly(parsed, problem, consensus);
        else
            run = DrawFromChains(parsed, problem, consensus);

        if (consensus is not null)
            WriteSummary(parsed, consensus.Summary(), run);
        return ExitCode.Done;
    }

    private void DrawExactly(ParseResult parsed, TreeProblem problem, Consensus? consensus)
    {
        var (model, sequences) = problem;
        var count = parsed.GetValue(samples);
        try
        {
            var band = tree.IsBanded(parsed) ? FindBand(model, sequences) : null;
            var options = new TreeOptions { Band = band, Progress = Screen.MeterFor("filling the table") };
            using var writer = new SampleWriter(count, parsed.GetValue(json), isApproximate: band is not null);
            foreach (var rows in model.Sample(sequences, count, seed.Read(parsed), options))
            {
                writer.Write(rows);
                consensus?.Add(rows);
            }
        }
        catch (Tkf91InputException error) when (error.IsBeyondLimit)
        {
            throw new InputException($"{error.Message} A Markov chain (--method mixed) goes further.");
        }
    }

    private SamplingRun DrawFromChains(ParseResult parsed, TreeProblem problem, Consensus? consensus)
    {
        var request = chains.Request(parsed, parsed.GetValue(samples));
        var blend = Blend.Of(Enum.Parse<Sampler>(parsed.GetValue(method).ToString()));
        var samplingTree = problem.Model.SamplingTreeOf(problem.Sequences);
        var run = new SamplingRun(new(samplingTree, blend, chains.Count(parsed), seed.Read(parsed)), request);
        run.Burn(Screen.MeterFor(request.BurnIn is null ? "burning in until converged or at the limit" : "burning in"));

        var trace = parsed.WasGiven(chains.Trace.Option) ? new TraceFile() : null;
        using (var writer = new SampleWriter(request.Count, parsed.GetValue(json), isApproximate: false))
        {
            foreach (var sample in run.Samples())
            {
                var rows = sample.Draw.History.Rows();
                writer.Write(rows, sample.Chain);
                consensus?.Add(rows);
                trace?.Add(sample);
            }
        }

        Screen.Message(SamplingText.Report(run));
        if (SamplingText.Warning(run, parsed.GetValue(method) == SamplingMethod.Mixed) is { } warning)
            Screen.Message(warning);
        if (trace is not null)
            Screen.Message($"wrote {chains.Trace.Write(parsed, trace.Text(run))}");
        return run;
    }

    private void WriteSummary(ParseResult parsed, SummaryAlignment alignment, SamplingRun? run)
    {
        var isJson = parsed.GetRequiredValue(summary.Option).EndsWith(".json", StringComparison.OrdinalIgnoreCase);
        var text = isJson ? SummaryFile.Json(alignment, run) : SummaryFile.Stockholm(alignment, run);
        Screen.Message($"wrote {summary.Write(parsed, text)}");
        if (alignment.Samples < Diagnostics.EnoughSamples)
            Screen.Message($"its supports are rough, since --samples is {alignment.Samples}; 1000 would do.");
    }
}
