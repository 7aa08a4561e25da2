using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Reference;
using Tkf91.Reference.Fast;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Cli.Commands;

internal sealed class AlignCommand : Command
{
    private readonly PairOptions pairs = new(hasBoundary: true);
    private readonly Option<ComputePath> path = CommandParts.PathOption("All give the same result.");
    private readonly Option<bool> count = new("--count") { Description = "Also count the optimal alignments." };
    private readonly Option<OutputFormat> format = Choice.Of<OutputFormat>(
        "--format",
        "Blocks for people, aligned FASTA, or one JSON line for each pair."
    );
    private readonly Option<bool> json = new("--json") { Description = "Short for --format json." };
    private readonly Option<bool> matrices = new("--matrices")
    {
        Description = "Also print M0, M1 and M2 of a small pair, as natural logarithms.",
    };
    private readonly Option<bool> probabilities = new("--probabilities")
    {
        Description = "Print those matrices as probabilities.",
    };
    private readonly TreeFlags tree = new();
    private readonly PosteriorFlags posterior = new();

    public AlignCommand()
        : base("align", "Compute the exact, canonical alignment of two sequences, or the most probable one on a tree.")
    {
        Add(pairs.Files);
        this.AddAll([.. pairs.All, path, count, format, json, matrices, probabilities, .. tree.All, .. posterior.All]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var chosenFormat = Format(parsed);
        if (tree.IsGiven(parsed))
            return RunOnTree(parsed, chosenFormat);

        parsed.Reject(
            [.. tree.All, .. posterior.All],
            "needs --tree here. For a pair, use tkf91 likelihood --posterior."
        );
        var showsMatrices = parsed.GetValue(matrices) || parsed.GetValue(probabilities);
        if (showsMatrices && chosenFormat != OutputFormat.Text)
            throw new InputException("matrices are printed only as text; leave out --json, --batch and --format.");

        var options = new AlignOptions
        {
            Path = PathChoice.Resolve(parsed.GetValue(path)),
            CountOptimal = parsed.GetValue(count),
        };
        using var writer = new AlignmentWriter(chosenFormat);
        byte[] Align(Tkf91Model model, NamedPair pair)
        {
            var tables = showsMatrices ? MatrixText.Of(model, pair.A, pair.B, parsed.GetValue(probabilities)) : "";
            var alignment = model.Align(pair.A, pair.B, options with { Progress = pair.Progress });
            return writer.Render(alignment, pair.Names, tables);
        }

        pairs.ForEach(parsed, "aligning", parameters => parameters.Model(), Align, writer.Write);
        return ExitCode.Done;
    }

    private int RunOnTree(ParseResult parsed, OutputFormat chosenFormat)
    {
        parsed.Reject([pairs.Batch, path, count, matrices, probabilities], TreeFlags.OnlyForPairs);
        var question = posterior.Ask(parsed, new() { WantsAlignment = true, IsBanded = tree.IsBanded(parsed) });
        if (question.WantsPosterior && chosenFormat == OutputFormat.Fasta && !posterior.WantsPage(parsed))
            throw new InputException("FASTA has no place for probabilities; leave out --posterior or --format.");

        var problem = tree.Read(parsed, pairs);
        var findings = TreeFindings.Of(problem.Model, problem.Sequences, question, Screen.MeterFor);
        posterior.WritePage(parsed, findings);
        using var writer = new AnswerWriter(isJson: false);
        writer.Write(FindingsText.Render(findings, chosenFormat));
        return ExitCode.Done;
    }

    private OutputFormat Format(ParseResult parsed)
    {
        var named = parsed.GetValue(format);
        if (!parsed.GetValue(json) && !pairs.IsBatch(parsed))
            return named;
        if (parsed.WasGiven(format) && named != OutputFormat.Json)
            throw new InputException("--json and --batch print JSON; leave out --format.");

        return OutputFormat.Json;
    }
}
