using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Cli.Commands;

internal enum SamplingMethod
{
    Exact,
}

internal sealed class SampleCommand : Command
{
    private readonly PairOptions input = new(hasBoundary: false);
    private readonly TreeFlags tree = new();
    private readonly Option<SamplingMethod> method = Choice.Of<SamplingMethod>(
        "--method",
        "Exact samples are independent, and need the table of the chain."
    );
    private readonly Option<int> samples = new("--samples")
    {
        Description = "How many alignments to draw.",
        HelpName = "count",
        DefaultValueFactory = _ => 1,
    };
    private readonly SeedOption seed = new();
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON line for each sample." };

    public SampleCommand()
        : base("sample", "Draw alignments of the sequences on a tree, each as often as it is probable.")
    {
        Add(input.Files);
        this.AddAll([.. tree.All, method, samples, seed, .. input.ForTrees, json]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var count = parsed.GetValue(samples);
        if (count < 1)
            throw new InputException($"--samples is {count}; give a number from 1 up.");

        var (model, sequences) = tree.Read(parsed, input);
        var band = tree.IsBanded(parsed)
            ? model.FindBand(sequences, new() { Progress = Screen.MeterFor("widening the band") })
            : null;
        foreach (
            var caution in band is null
                ? []
                : Wording.Cautions(new(model, band, Fit: null)).Prepend($"the samples are {Wording.OfBand(band)}.")
        )
        {
            Screen.Message(caution);
        }

        var options = new TreeOptions { Band = band, Progress = Screen.MeterFor("filling the table") };
        var meter = Screen.MeterFor("sampling");
        var isJson = parsed.GetValue(json);
        using var writer = new AnswerWriter(isJson);
        foreach (var (index, rows) in model.Sample(sequences, count, seed.Read(parsed), options).Index())
        {
            var line = new Values
            {
                ["sample"] = index + 1,
                ["rows"] = Values.Of(rows),
                ["approximate"] = band is null ? null : true,
            };
            writer.Write(
                isJson
                    ? $"{line}\n"
                    : SafeText.ForLog($"sample {index + 1}\n{AlignmentText.Blocks([.. AlignmentText.RowsOf(rows)])}")
            );
            if (!Display.ShowsResults)
                meter.Report((index + 1.0) / count);
        }

        return ExitCode.Done;
    }
}
