using System.CommandLine;
using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sequences;
using Tkf91.Assignments.Trees;
using Tkf91.Cli.Input;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;
using Tkf91.Reference;

namespace Tkf91.Cli.Commands;

/// <summary>Two sequences to work on.</summary>
/// <param name="Names">Null for sequences that have none.</param>
/// <param name="Progress">Is told how far the work on this pair has come. Null if the pair is one of several.</param>
internal sealed record NamedPair(string A, string B, (string A, string B)? Names, IProgress<double>? Progress = null);

/// <summary>The options that give a command its pairs: typed out, in FASTA files, or in a batch file.</summary>
/// <param name="hasBoundary">Whether the command offers <c>--boundary</c>.</param>
internal sealed class PairOptions(bool hasBoundary)
{
    private const string ExampleLine = """{"a": "ACGT", "b": "AGT"}""";

    private readonly SequenceOptions sequences = new();
    private readonly Option<bool> allPairs = AllPairs();

    public Argument<string[]> Files { get; } =
        new("files") { Description = "One or two FASTA files; - is standard input.", Arity = ArgumentArity.ZeroOrMore };

    public Option<string> Batch { get; } = BatchOption();

    public ModelOptions Model { get; } = new(hasBoundary);

    public IEnumerable<Option> All => [.. sequences.All, allPairs, Batch, .. Model.All];

    /// <summary>Those that a tree leaves no place for.</summary>
    public IEnumerable<Option> OnlyForPairs => [.. sequences.OnlyForPairs, allPairs, .. Model.OnlyForPairs];

    /// <summary>The others, for a command that takes nothing but a tree.</summary>
    public IEnumerable<Option> ForTrees => All.Except([.. OnlyForPairs, Batch]);

    public static Option<bool> AllPairs() => new("--all-pairs") { Description = "Take every pair of records." };

    public static Option<string> BatchOption() =>
        new("--batch")
        {
            Description = "Take each line of a JSON Lines file, and print one for each.",
            HelpName = "file",
        };

    public bool GivesSeveral(ParseResult parsed) => IsBatch(parsed) || parsed.GetValue(allPairs);

    public bool IsBatch(ParseResult parsed) => parsed.GetValue(Batch) is not null;

    public LetterReader Letters(ParseResult parsed) => sequences.Letters(parsed);

    /// <param name="activity">What is being done, for the line that shows the progress.</param>
    /// <param name="toModel">Throws if the parameters are invalid.</param>
    /// <param name="compute">Is called on several threads at once.</param>
    /// <param name="write">Is given the results in the order of the pairs.</param>
    /// <param name="onTree">Takes a batch's line that has "sequences", with the flags' values where it has none.</param>
    public void ForEach<TModel, TResult>(
        ParseResult parsed,
        string activity,
        Func<TypedParameters, TModel> toModel,
        Func<TModel, NamedPair, TResult> compute,
        Action<TResult> write,
        Func<Values, LetterReader, TResult>? onTree = null
    )
    {
        var letters = Letters(parsed);
        var meter = new Screen.Meter(activity);
        var parameters = Model.Read(parsed);
        if (IsBatch(parsed))
        {
            if (SequenceOptions.Files(parsed, Files).Length > 0 || HasTyped(parsed))
                throw new InputException("--batch takes its sequences from its file; give no others.");

            var fromFlags = parameters.ToValues();
            TResult ComputeLine(Values line)
            {
                if (onTree is not null && line.Has(TreeProblem.SequencesKey) && !line.Has("a"))
                    return onTree(fromFlags.With(line), letters);

                var hasOnlySequences = line.Items.All(item => item.Name is "a" or "b");
                var own = hasOnlySequences ? parameters : TypedParameters.Of(fromFlags.With(line));
                var pair = new NamedPair(SequenceIn(line, "a", letters), SequenceIn(line, "b", letters), Names: null);
                return compute(toModel(own), pair);
            }

            BatchFile.ForEach(parsed.GetRequiredValue(Batch), ExampleLine, ComputeLine, write, meter);
        }
        else
        {
            var model = toModel(parameters);
            var pairs = ReadPairs(parsed, letters);
            if (pairs is [var only])
                pairs[0] = only with { Progress = meter };
            InOrder.Run(pairs, pair => compute(model, pair), write, meter);
        }

        foreach (var notice in letters.Notices)
            Screen.Message(notice);
    }

    private static string SequenceIn(Values line, string key, LetterReader letters)
    {
        if (line[key] is not string text)
        {
            throw new InputException(
                $"\"{key}\" is missing or is not a string; each line needs the sequences \"a\" and \"b\"."
            );
        }

        return letters.Sequence(SequenceRecord.Typed($"\"{key}\"", text));
    }

    private static string WithinLimit(SequenceRecord record, LetterReader letters)
    {
        var sequence = letters.Sequence(record);
        if (sequence.Length > Tkf91Model.MaxLength)
        {
            throw new InputException(
                $"{record.Place} has {sequence.Length:N0} letters, and the limit is {Tkf91Model.MaxLength:N0}; "
                    + "align it in parts."
            );
        }

        return sequence;
    }

    private bool HasTyped(ParseResult parsed) => sequences.Typed(parsed).Any(record => record is not null);

    // Every record is read first, so that a bad one stops the run before it has printed anything.
    private List<NamedPair> ReadPairs(ParseResult parsed, LetterReader letters)
    {
        // With nothing else to read, sequences that are piped in are meant.
        var files = SequenceOptions.Files(parsed, Files);
        if (files.Length == 0 && !HasTyped(parsed) && StandardStreams.IsInputRedirected)
            files = [TextFile.StandardInput];

        var pairs = RecordChoice.Pairs(
            files,
            sequences.Typed(parsed),
            sequences.Chosen(parsed),
            parsed.GetValue(allPairs)
        );
        var records = pairs.SelectMany(pair => new[] { pair.A, pair.B }).Distinct();
        var sequenceOf = records.ToDictionary(record => record, record => WithinLimit(record, letters));
        var areNamed = files.Length > 0;
        NamedPair Named(SequenceRecord a, SequenceRecord b) =>
            new(sequenceOf[a], sequenceOf[b], Names: areNamed ? (a.Label, b.Label) : null);

        return [.. pairs.Select(pair => Named(pair.A, pair.B))];
    }
}
