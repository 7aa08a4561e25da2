using System.CommandLine;
using System.Text.Json;
using Tkf91.Assignments.Alignments.Answers;
using Tkf91.Assignments.Sequences;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Reference.Model;

namespace Tkf91.Cli.Commands;

internal sealed class VerifyCommand : Command
{
    // The default course's optimal-tolerance: what rounding in doubles can explain.
    private const double Tolerance = 1e-10;

    private static readonly string?[] NoChoice = [null, null];

    private readonly Argument<string[]> files = new("files")
    {
        Description =
            "The alignment as FASTA (- is standard input), "
            + "then optionally one or two files with the sequences that it must spell.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private readonly Option<string>[] rows = SequenceOptions.Pair("--aligned", "row", number =>
        $"Row {number} of the alignment, with - for a gap."
    );
    private readonly SequenceOptions sequences = new();
    private readonly ModelOptions model = new();
    private readonly Option<bool> json = new("--json") { Description = "Print JSON." };

    public VerifyCommand()
        : base("verify", "Say whether an alignment is valid, optimal and canonical, and what it loses.")
    {
        Add(files);
        this.AddAll([.. rows, .. sequences.All, .. model.All, json]);
        SetAction(Run);
    }

    private static string Describe(Verification result)
    {
        static string YesNo(bool value) => value ? "yes" : "no";
        if (!result.Valid)
            return $"valid      no: {result.Reason}";

        List<string> lines =
        [
            "valid      yes",
            $"optimal    {YesNo(result.Optimal)}",
            $"canonical  {YesNo(result.Canonical)}",
            $"log score  {result.LogScore}",
            $"best       {result.OptimalLogScore}",
            $"loses      {result.Loss:G6}",
        ];
        if (!result.Canonical)
        {
            lines.Add("\nThe canonical alignment:");
            lines.Add(AlignmentText.Blocks(result.CanonicalA!, result.CanonicalB!, "A", "B").TrimEnd());
        }

        return string.Join('\n', lines);
    }

    private static (string A, string B) ReadRows(PairSource source, LetterReader letters)
    {
        var (first, second) = source.Records();
        var rowA = letters.Row(first);
        var rowB = letters.Row(second);

        // Two rows out of a larger alignment share gaps, and so do rows whose ambiguous letters were dropped.
        var mayShareGaps = source.Chosen is not [null, null] || letters.HasDropped;
        if (!mayShareGaps || rowA.Length != rowB.Length)
            return (rowA, rowB);

        var columns = rowA.Zip(rowB).Where(column => column != (Dna.Gap, Dna.Gap)).ToList();
        var keptA = string.Concat(columns.Select(column => column.First));
        var keptB = string.Concat(columns.Select(column => column.Second));
        return (keptA, keptB);
    }

    private static (string A, string B) ReadSequences(PairSource source, LetterReader letters)
    {
        var (first, second) = source.Records();
        return (letters.Sequence(first), letters.Sequence(second));
    }

    private int Run(ParseResult parsed)
    {
        var (rowSource, sequenceSource) = Sources(parsed);
        var letters = sequences.Letters(parsed);
        var (rowA, rowB) = ReadRows(rowSource, letters);
        var (a, b) = sequenceSource.IsGiven
            ? ReadSequences(sequenceSource, letters)
            : (AlignmentRows.WithoutGaps(rowA), AlignmentRows.WithoutGaps(rowB));

        var chosenModel = model.Read(parsed).Model();
        var meter = new Screen.Meter("aligning");
        var result = Verification.Of(chosenModel, a, b, rowA, rowB, Tolerance, new() { Progress = meter });

        foreach (var notice in letters.Notices)
            Screen.Message(notice);
        Screen.Result(parsed.GetValue(json) ? JsonSerializer.Serialize(result, JsonStyle.Indented) : Describe(result));
        return result.Optimal ? ExitCode.Done : ExitCode.NotPassed;
    }

    /// <summary>Unless the rows are typed out, they are in the first file, and --record chooses from it.</summary>
    private (PairSource Rows, PairSource Sequences) Sources(ParseResult parsed)
    {
        var paths = SequenceOptions.Files(parsed, files);
        var typedRows = SequenceOptions.Typed(parsed, rows);
        var typedSequences = sequences.Typed(parsed);
        var chosen = sequences.Chosen(parsed);
        if (typedRows is [not null, not null])
            return (new([], typedRows, NoChoice), new(paths, typedSequences, chosen));

        if (paths.Length == 0 && StandardStreams.IsInputRedirected)
            paths = [TextFile.StandardInput];
        if (paths.Length > 0 && typedRows is [null, null])
            return (new(paths[..1], typedRows, chosen), new(paths[1..], typedSequences, NoChoice));

        throw new InputException("give the alignment: --aligned-1 and --aligned-2, or a FASTA file with both rows.");
    }

    /// <summary>Where the command line says that two rows, or two sequences, are.</summary>
    private sealed record PairSource(string[] Files, SequenceRecord?[] Typed, string?[] Chosen)
    {
        public bool IsGiven => Files.Length > 0 || Typed is not [null, null];

        public (SequenceRecord A, SequenceRecord B) Records() =>
            RecordChoice.Pairs(Files, Typed, Chosen, allPairs: false)[0];
    }
}
