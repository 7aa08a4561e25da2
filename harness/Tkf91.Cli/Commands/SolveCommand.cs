using System.CommandLine;
using Tkf91.Assignments;
using Tkf91.Assignments.Classics;
using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sampling;
using Tkf91.Assignments.Sequences;
using Tkf91.Assignments.Trees;
using Tkf91.Cli.Input;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Cli.Commands;

internal sealed class SolveCommand : Command
{
    private readonly Argument<string> id = new("id")
    {
        Description = "The assignment; tkf91 assignments lists them. With one, --help shows the flags that it takes.",
    };
    private readonly PairOptions pairs = new(hasBoundary: true);
    private readonly TreeFlags tree = new();
    private readonly SeedOption seed = new();
    private readonly Option<bool> json = JsonOption();

    public SolveCommand()
        : base("solve", "Compute the reference's answer for any assignment.")
    {
        Add(id);
        Add(pairs.Files);
        this.AddAll([.. pairs.All, .. TreeOptions, seed, json]);
        SetAction(Run);
    }

    private IEnumerable<Option> TreeOptions => tree.All.Except([tree.Band]);

    /// <summary>The command with the flags of the assignment that the arguments name.</summary>
    public static Command For(IEnumerable<string> args)
    {
        var named = args.Select(AllAssignments.Catalog.Find).FirstOrDefault(assignment => assignment is not null);
        return named is ClassicAssignment classic ? new SolveClassicCommand(classic) : new SolveCommand();
    }

    public static Option<bool> JsonOption() => new("--json") { Description = "Print one JSON line for each answer." };

    private static Values Answer(Assignment assignment, Values input) =>
        assignment.Solve(new(input)).Only(assignment.Contract.Results);

    private static Values Seed(long? number) => new() { [SeedSeries.SeedKey] = (double?)number };

    private int Run(ParseResult parsed)
    {
        var assignment = AllAssignments.Catalog.Named(parsed.GetRequiredValue(id), "the ID");
        pairs.Model.RejectBoundaryUnlessOf(assignment, parsed);
        var isOnTree = assignment is TreeAssignment;
        if (!isOnTree)
            parsed.Reject(TreeOptions, "is for an assignment on a tree; leave it out.");
        var isRandom = assignment is AlignmentSampler;
        if (!isRandom)
            parsed.Reject([seed], "is for an assignment that draws at random; leave it out.");

        using var writer = new AnswerWriter(isJson: parsed.GetValue(json) || pairs.IsBatch(parsed));
        if (assignment is PairAssignment)
            SolvePairs(parsed, assignment, writer);
        else if (pairs.IsBatch(parsed))
            SolveLines(parsed, assignment, defaults: isOnTree ? TreeFlagValues(parsed) : new(), writer);
        else if (isOnTree)
            writer.Write(writer.Render(Answer(assignment, FromTree(parsed, isRandom))));
        else
            writer.Write(writer.Render(Answer(assignment, FromRecords(parsed, assignment))));

        return ExitCode.Done;
    }

    private void SolvePairs(ParseResult parsed, Assignment assignment, AnswerWriter writer)
    {
        string Solve(Values parameters, NamedPair pair)
        {
            var input = new Values { ["a"] = pair.A, ["b"] = pair.B }.With(parameters);
            return writer.Render(Answer(assignment, input), pair.Names);
        }

        pairs.ForEach(parsed, "solving", parameters => parameters.ToValues(), Solve, writer.Write);
    }

    private void SolveLines(ParseResult parsed, Assignment assignment, Values defaults, AnswerWriter writer)
    {
        var example = assignment.SmallProblems.First().Input.ToString();
        string Solve(Values line) =>
            writer.Render(Answer(assignment, defaults.With(line).As(assignment.Contract.Parameters)));

        BatchFile.ForEach(
            parsed.GetRequiredValue(pairs.Batch),
            example,
            Solve,
            writer.Write,
            new Screen.Meter("solving")
        );
    }

    private Values TreeFlagValues(ParseResult parsed) =>
        tree.Defaults(parsed).With(pairs.Model.Read(parsed).ToValues()).With(Seed(parsed.GetValue(seed)));

    private Values FromTree(ParseResult parsed, bool isRandom)
    {
        var (model, sequences) = tree.Read(parsed, pairs);
        var family = new Values
        {
            [TreeProblem.TreeKey] = model.Tree.ToString(),
            [TreeProblem.SequencesKey] = Values.Of(sequences),
            [TreeProblem.RateKey] = parsed.GetRequiredValue(tree.Rate),
        };
        return family.With(pairs.Model.Read(parsed).ToValues()).With(Seed(isRandom ? seed.GivenOrNew(parsed) : null));
    }

    /// <summary>The records of the files, one for each parameter in turn.</summary>
    private Values FromRecords(ParseResult parsed, Assignment assignment)
    {
        var parameters = assignment.Contract.Parameters;
        var names = string.Join(", ", parameters.Select(field => field.Name));
        if (parameters.Any(field => field.Kind != ValueKind.Text))
            throw new InputException($"{assignment.Id} takes more than sequences; give {names} in a --batch file.");

        var records = SequenceOptions.Files(parsed, pairs.Files).SelectMany(SequenceFile.Read).ToList();
        if (records.Count != parameters.Count)
        {
            var wanted = Spelling.Count(parameters.Count, "record");
            throw new InputException($"{assignment.Id} takes {wanted} of FASTA ({names}), and got {records.Count}.");
        }

        var letters = pairs.Letters(parsed);
        return new(parameters.Zip(records, (field, record) => (field.Name, (object?)letters.Sequence(record))));
    }
}
