using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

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

    public AlignCommand()
        : base("align", "Compute the exact, canonical alignment of two sequences.")
    {
        Add(pairs.Files);
        this.AddAll([.. pairs.All, path, count, format, json, matrices, probabilities]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var chosenFormat = Format(parsed);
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

    private OutputFormat Format(ParseResult parsed)
    {
        var named = parsed.GetValue(format);
        if (!parsed.GetValue(json) && !pairs.IsBatch(parsed))
            return named;
        if (parsed.GetResult(format) is not null && named != OutputFormat.Json)
            throw new InputException("--json and --batch print JSON; leave out --format.");

        return OutputFormat.Json;
    }
}
