using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Cli.Commands;

internal sealed class SimulateCommand : Command
{
    private readonly TreeFlags tree = new();
    private readonly ModelOptions parameters = new(hasBoundary: false);
    private readonly Option<int?> length = new("--length")
    {
        Description = "The root's number of letters. Without it, that is drawn with the mean λ/(μ − λ).",
        HelpName = "letters",
    };
    private readonly SeedOption seed = new();
    private readonly ResultFile truth = new(
        "--true-alignment",
        "Also write the true alignment, as aligned FASTA.",
        '>'
    );
    private readonly Option<bool> json = new("--json")
    {
        Description = "Print the sequences and the true alignment as one JSON line.",
    };

    public SimulateCommand()
        : base("simulate", "Evolve sequences along a tree, and print those at its leaves as FASTA.")
    {
        this.AddAll([
            tree.Tree,
            length,
            seed,
            truth.Option,
            .. parameters.All.Except(parameters.OnlyForPairs),
            tree.Rate,
            json,
        ]);
        SetAction(Run);
    }

    // With the default rates the mean length is 1, which surprises anyone who wanted sequences to look at.
    private static void RemarkOnLength(TreeModel model)
    {
        var mean = model.Process.Lambda / (model.Process.Mu - model.Process.Lambda);
        if (mean < 5)
        {
            Screen.Message(
                $"at these rates a sequence's mean length is {Wording.Figure(mean, 3)}. "
                    + "For longer ones, give --length, and a --lambda just below --mu."
            );
        }
    }

    private int Run(ParseResult parsed)
    {
        var rootLength = parsed.GetValue(length);
        if (rootLength < 0)
            throw new InputException($"--length is {rootLength}; give a number from 0 up.");

        truth.Prepare(parsed);
        var model = tree.ModelOn(tree.ReadTree(parsed).Tree, parsed, parameters.Read(parsed));
        if (rootLength is null)
            RemarkOnLength(model);

        var run = model.Simulate(seed.Read(parsed), rootLength);
        if (parsed.WasGiven(truth.Option))
            truth.Write(parsed, AlignmentText.Fasta(run.Rows));

        using var writer = new AnswerWriter(isJson: true);
        writer.Write(
            parsed.GetValue(json)
                ? $"{new Values { ["sequences"] = Values.Of(run.Sequences), ["rows"] = Values.Of(run.Rows) }}\n"
                : AlignmentText.Fasta(run.Sequences)
        );
        return ExitCode.Done;
    }
}
