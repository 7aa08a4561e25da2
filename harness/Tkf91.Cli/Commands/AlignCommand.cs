using System.CommandLine;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Input;
using Tkf91.Grader.Sequences;
using Tkf91.Reference;
using Tkf91.Reference.Fast;

namespace Tkf91.Cli.Commands;

internal sealed class AlignCommand : Command
{
    private readonly Argument<string[]> files = new("files")
    {
        Description = "One or two FASTA files; - is standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly SequenceOptions sequences = new();
    private readonly ModelOptions model = new();
    private readonly Option<bool> allPairs = new("--all-pairs") { Description = "Align every pair of records." };
    private readonly Option<string> batch = new("--batch")
    {
        Description = "Align each line of a JSON Lines file, and print one for each.",
        HelpName = "file",
    };
    private readonly Option<ComputePath> path = Choice.Of<ComputePath>(
        "--path",
        "The code to run. All give the same result."
    );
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
        Add(files);
        foreach (
            var option in (Option[])
                [.. sequences.All, allPairs, batch, .. model.All, path, count, format, json, matrices, probabilities]
        )
        {
            Add(option);
        }

        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var (names, typed, batchFile) = (
            SequenceOptions.Files(parsed, files),
            sequences.Typed(parsed),
            parsed.GetValue(batch)
        );
        var isJson = parsed.GetValue(json) || batchFile is not null;
        if (isJson && parsed.GetResult(format) is not null && parsed.GetValue(format) != OutputFormat.Json)
            throw new InputException("--json and --batch print JSON; leave out --format.");

        var showsMatrices = parsed.GetValue(matrices) || parsed.GetValue(probabilities);
        if (showsMatrices && (isJson || parsed.GetValue(format) != OutputFormat.Text))
            throw new InputException("matrices are printed only as text; leave out --json, --batch and --format.");

        var (letters, meter) = (sequences.Letters(parsed), new Screen.Meter("aligning"));
        var options = new AlignOptions
        {
            Path = PathChoice.Resolve(parsed.GetValue(path)),
            CountOptimal = parsed.GetValue(count),
        };
        using var writer = new AlignmentWriter(isJson ? OutputFormat.Json : parsed.GetValue(format));
        var hasTyped = typed.Any(record => record is not null);
        if (batchFile is null)
        {
            // With nothing else to read, sequences that are piped in are meant.
            names = names.Length == 0 && !hasTyped && Console.IsInputRedirected ? [TextFile.StandardInput] : names;
            AlignPairs(
                model.Read(parsed).ToModel(),
                RecordChoice.Pairs(names, typed, sequences.Chosen(parsed), parsed.GetValue(allPairs)),
                names.Length > 0
            );
        }
        else if (names.Length > 0 || hasTyped)
        {
            throw new InputException("--batch takes its sequences from its file; give no others.");
        }
        else
        {
            new BatchFile(model.Read(parsed), letters).ForEach(
                batchFile,
                (own, a, b) => writer.Write(own.Align(a, b, options)),
                meter
            );
        }

        foreach (var notice in letters.Notices)
            Screen.Message(notice);
        return ExitCode.Done;

        void AlignPairs(Tkf91Model shared, IReadOnlyList<(SequenceRecord A, SequenceRecord B)> pairs, bool named)
        {
            // Every record is read first, so that a bad one stops the run before it has printed anything.
            var read = pairs
                .SelectMany(pair => new[] { pair.A, pair.B })
                .Distinct()
                .ToDictionary(record => record, letters.Sequence);
            if (read.FirstOrDefault(item => item.Value.Length > Tkf91Model.MaxLength) is { Key: not null } tooLong)
            {
                throw new InputException(
                    $"{tooLong.Key.Place} has {tooLong.Value.Length:N0} letters, and the limit is {Tkf91Model.MaxLength:N0}; align it in parts."
                );
            }

            foreach (var (index, (a, b)) in pairs.Index())
            {
                meter.Report((double)index / pairs.Count);
                var tables = showsMatrices
                    ? MatrixText.Of(shared, read[a], read[b], parsed.GetValue(probabilities))
                    : "";
                writer.Write(
                    shared.Align(read[a], read[b], options with { Progress = pairs.Count == 1 ? meter : null }),
                    named ? (a.Label, b.Label) : null,
                    tables
                );
            }
        }
    }
}
