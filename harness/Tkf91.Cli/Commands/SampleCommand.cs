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
        var band = tree.IsBanded(parsed) ? FindBand(model, sequences) : null;
        var options = new TreeOptions { Band = band, Progress = Screen.MeterFor("filling the table") };
        var meter = Screen.MeterFor("sampling");
        var isJson = parsed.GetValue(json);
        using var writer = new AnswerWriter(isJson);
        foreach (var (index, rows) in model.Sample(sequences, count, seed.Read(parsed), options).Index())
        {
            var number = index + 1;
            writer.Write(isJson ? AsJson(number, rows, band) : AsText(number, rows));

            // In a terminal the samples themselves show the progress.
            if (!Display.ShowsResults)
                meter.Report((double)number / count);
        }

        return ExitCode.Done;
    }

    private static Band FindBand(TreeModel model, IReadOnlyDictionary<string, string> sequences)
    {
        var band = model.FindBand(sequences, new() { Progress = Screen.MeterFor("widening the band") });
        Screen.Message($"the samples are {Wording.OfBand(band)}.");
        if (!band.IsSettled)
            Screen.Message(Wording.OfUnsettledBand);

        return band;
    }

    private static string AsJson(int number, IReadOnlyDictionary<string, string> rows, Band? band)
    {
        var line = new Values
        {
            ["sample"] = number,
            ["rows"] = Values.Of(rows),
            ["approximate"] = band is null ? null : true,
        };
        return $"{line}\n";
    }

    private static string AsText(int number, IReadOnlyDictionary<string, string> rows) =>
        SafeText.ForLog($"sample {number}\n{AlignmentText.Blocks([.. AlignmentText.RowsOf(rows)])}");
}
