using System.CommandLine;
using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sequences;
using Tkf91.Assignments.Trees;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Workbench.Fitting;

namespace Tkf91.Cli.Commands;

/// <summary>The options that put sequences on a tree.</summary>
internal sealed class TreeFlags
{
    public const string OnlyForPairs = "is for pairs, and has no meaning on a tree; leave it out.";

    public Option<string> Tree { get; } =
        new("--tree")
        {
            Description = "A tree with branch lengths: a Newick or NEXUS file, or its text.",
            HelpName = "file|newick",
        };

    public Option<string> Rate { get; } =
        ModelOptions.Number("--rate", "Substitutions per site and unit of time.", "1");

    public Option<bool> Subset { get; } =
        new("--subset") { Description = "Pass over the records that the tree does not name." };

    public Option<bool> Band { get; } =
        new("--band")
        {
            Description = "For larger inputs: use only the cells near good alignments. It is approximate.",
        };

    public IEnumerable<Option> All => [Tree, Rate, Subset, Band];

    public bool IsGiven(ParseResult parsed) => parsed.GetValue(Tree) is not null;

    public bool IsBanded(ParseResult parsed) => parsed.GetValue(Band);

    /// <param name="assumedLength">For a branch whose length is missing or negative; null to refuse one.</param>
    public TreeSource ReadTree(ParseResult parsed, double? assumedLength = null)
    {
        var text = parsed.GetValue(Tree)
            ?? throw new InputException("give a tree, such as --tree \"(a:0.1,b:0.2,c:0.3);\" or --tree FILE.");
        var source = TreeSource.Read(text, Tree.Name, assumedLength);
        if (source.HasMoreTrees)
            Screen.Message($"{source.Name} holds several trees, and the first was used.");
        return source;
    }

    /// <summary>The tree, with the sequences of the command's files at its leaves.</summary>
    public TreeProblem Read(ParseResult parsed, PairOptions input, Fitted fitted = Fitted.Nothing)
    {
        parsed.Reject(input.OnlyForPairs, OnlyForPairs);
        var files = SequenceOptions.Files(parsed, input.Files);
        if (files.Length == 0 && StandardStreams.IsInputRedirected)
            files = [TextFile.StandardInput];
        if (files.Length == 0)
            throw new InputException("give a FASTA file with a record for each leaf of the tree.");
        if (files.Append(parsed.GetValue(Tree)).Count(file => file == TextFile.StandardInput) > 1)
            throw new InputException("standard input can be read only once; put the tree or the sequences in a file.");

        var (name, tree, _) = ReadTree(parsed, FitOption.AssumedLength(fitted));
        var records = LeafRecords.Of(
            tree.Leaves,
            name,
            [.. files.SelectMany(SequenceFile.Read)],
            parsed.GetValue(Subset)
        );
        var letters = input.Letters(parsed);
        var sequences = tree.Leaves.Zip(records, (leaf, record) => (leaf, letters.Sequence(record))).ToDictionary();
        foreach (var notice in letters.Notices)
            Screen.Message(notice);

        return new(ModelOn(tree, parsed, FitOption.Loosened(input.Model.Read(parsed), fitted)), sequences);
    }

    public TreeModel ModelOn(Phylogeny tree, ParseResult parsed, TypedParameters parameters) =>
        parameters.TreeModel(tree, parsed.GetRequiredValue(Rate));

    /// <summary>A pair as a tree of two leaves, with the first sequence at its root.</summary>
    public TreeProblem FromPair(ParseResult parsed, TypedParameters parameters, NamedPair pair)
    {
        var (a, b) = pair.Names is { } names && names.A != names.B ? names : ("A", "B");
        var tree = Phylogeny.Pair(a, b, parameters.Time());
        return new(ModelOn(tree, parsed, parameters), new Dictionary<string, string> { [a] = pair.A, [b] = pair.B });
    }

    /// <summary>What a line of a batch takes from these flags, where it has no value of its own.</summary>
    public Values Defaults(ParseResult parsed, double? assumedLength = null) =>
        new()
        {
            [TreeProblem.TreeKey] = IsGiven(parsed) ? ReadTree(parsed, assumedLength).Tree.ToString() : null,
            [TreeProblem.RateKey] = parsed.GetRequiredValue(Rate),
        };
}
