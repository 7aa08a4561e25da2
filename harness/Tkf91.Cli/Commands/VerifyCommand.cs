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

    private readonly Argument<string[]> files = new("files")
    {
        Description =
            "The alignment as FASTA (- is standard input), then optionally one or two files with the sequences that it must spell.",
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
        return !result.Valid
            ? $"valid      no: {result.Reason}"
            : $"valid      yes\noptimal    {YesNo(result.Optimal)}\ncanonical  {YesNo(result.Canonical)}\n"
                + $"log score  {result.LogScore}\nbest       {result.OptimalLogScore}\nloses      {result.Loss:G6}"
                + (
                    result.Canonical
                        ? ""
                        : $"\n\nThe canonical alignment:\n{AlignmentWriter.Blocks(result.CanonicalA!, result.CanonicalB!, "A", "B").TrimEnd()}"
                );
    }

    private int Run(ParseResult parsed)
    {
        var (names, typedRows, letters) = (
            SequenceOptions.Files(parsed, files),
            SequenceOptions.Typed(parsed, rows),
            sequences.Letters(parsed)
        );
        var fromFile = typedRows is [null, null];
        names = fromFile && names.Length == 0 && Console.IsInputRedirected ? [TextFile.StandardInput] : names;
        if (fromFile ? names.Length == 0 : typedRows.Contains(null))
        {
            throw new InputException(
                "give the alignment: --aligned-1 and --aligned-2, or a FASTA file with both rows."
            );
        }

        var (chosen, none) = (sequences.Chosen(parsed), new string?[2]);
        var (first, second) = RecordChoice.Pairs(
            fromFile ? names[..1] : [],
            typedRows,
            fromFile ? chosen : none,
            allPairs: false
        )[0];
        var (rowA, rowB) = (letters.Row(first), letters.Row(second));

        // Two rows out of a larger alignment share gaps, and so do rows whose ambiguous letters were dropped.
        if (((fromFile && chosen is not [null, null]) || letters.HasDropped) && rowA.Length == rowB.Length)
        {
            var columns = rowA.Zip(rowB).Where(column => column != (Dna.Gap, Dna.Gap)).ToList();
            (rowA, rowB) = (
                string.Concat(columns.Select(column => column.First)),
                string.Concat(columns.Select(column => column.Second))
            );
        }

        var (sources, typed) = (names[(fromFile ? 1 : 0)..], sequences.Typed(parsed));
        var (a, b) = (AlignmentRows.WithoutGaps(rowA), AlignmentRows.WithoutGaps(rowB));
        if (sources.Length > 0 || typed is not [null, null])
        {
            var pair = RecordChoice.Pairs(sources, typed, fromFile ? none : chosen, allPairs: false)[0];
            (a, b) = (letters.Sequence(pair.A), letters.Sequence(pair.B));
        }

        var result = Verification.Of(
            model.Read(parsed).Model(),
            a,
            b,
            rowA,
            rowB,
            Tolerance,
            new() { Progress = new Screen.Meter("aligning") }
        );
        foreach (var notice in letters.Notices)
            Screen.Message(notice);
        Screen.Result(parsed.GetValue(json) ? JsonSerializer.Serialize(result, JsonStyle.Indented) : Describe(result));
        return result.Optimal ? ExitCode.Done : ExitCode.NotPassed;
    }
}
