using System.CommandLine;
using Tkf91.Assignments.Likelihoods;
using Tkf91.Assignments.Pairs;
using Tkf91.Assignments.Sequences;
using Tkf91.Assignments.Trees;
using Tkf91.Cli.Terminal;
using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Reference.Fast;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Cli.Commands;

internal sealed class LikelihoodCommand : Command
{
    private readonly PairOptions pairs = new(hasBoundary: false);
    private readonly TreeFlags tree = new();
    private readonly PosteriorFlags posterior = new();
    private readonly Option<TreeMethod> method = Choice.Of<TreeMethod>(
        "--method",
        "The recursion. All give the same sum."
    );
    private readonly FitOption fit = new();
    private readonly Option<ComputePath> path = CommandParts.PathOption("They differ only by rounding.");
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON line for each result." };

    public LikelihoodCommand()
        : base("likelihood", "Compute the probability of two sequences, or of those on a tree, over all alignments.")
    {
        Add(pairs.Files);
        this.AddAll([.. pairs.All, .. tree.All, method, fit, .. posterior.All, path, json]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        if (pairs.GivesSeveral(parsed))
            parsed.Reject([posterior.Page.Option], "draws one result; leave out --batch and --all-pairs.");

        var format = parsed.GetValue(json) || pairs.IsBatch(parsed) ? OutputFormat.Json : OutputFormat.Text;
        var question = posterior.Ask(parsed, Question(parsed));
        using var writer = new AnswerWriter(format == OutputFormat.Json);
        string Answer(TreeProblem problem, (string A, string B)? names)
        {
            var showsProgress = !pairs.GivesSeveral(parsed);
            var findings = TreeFindings.Of(problem.Model, problem.Sequences, question, activity =>
                showsProgress ? Screen.MeterFor(activity) : null
            );
            posterior.WritePage(parsed, findings);
            return FindingsText.Render(findings, format, names);
        }

        if (tree.IsGiven(parsed) && !pairs.IsBatch(parsed))
            writer.Write(Answer(tree.Read(parsed, pairs, question.Fitted), names: null));
        else
            AnswerEach(parsed, question, format, writer, Answer);

        return ExitCode.Done;
    }

    /// <summary>For pairs, and for the lines of a batch, which may be pairs or trees.</summary>
    private void AnswerEach(
        ParseResult parsed,
        TreeQuestion question,
        OutputFormat format,
        AnswerWriter writer,
        Func<TreeProblem, (string A, string B)?, string> answer
    )
    {
        parsed.Reject([tree.Subset], "chooses records from FASTA files by a --tree; leave it out.");
        var assumedLength = FitOption.AssumedLength(question.Fitted);
        var defaults = tree.Defaults(parsed, assumedLength);

        // The kernel for pairs is the fastest, but it can only sum.
        Option[] beyondTheKernel = [.. tree.All, method, fit, .. posterior.All];
        var needsTree = beyondTheKernel.Any(parsed.WasGiven);

        // Bad parameters are reported before any sequence is read.
        TypedParameters Prepared(TypedParameters given)
        {
            var parameters = FitOption.Loosened(given, question.Fitted);
            parameters.SumModel();
            return parameters;
        }

        string OfPair(TypedParameters parameters, NamedPair pair)
        {
            if (tree.IsGiven(parsed))
                throw new InputException("with --tree, each line needs \"sequences\" by leaf name.");

            return needsTree
                ? answer(tree.FromPair(parsed, parameters, pair), pair.Names)
                : writer.Render(Sum(parameters, pair, question.Options.Path, format), pair.Names);
        }

        string OfTree(Values line, LetterReader letters)
        {
            var parameters = FitOption.Loosened(TypedParameters.Of(line), question.Fitted);
            var input = defaults.With(line).With(parameters.ToValues());
            return answer(TreeProblem.Of(input, letters, assumedLength), null);
        }

        pairs.ForEach(parsed, "summing", Prepared, OfPair, writer.Write, OfTree);
    }

    private TreeQuestion Question(ParseResult parsed) =>
        new()
        {
            Options = new() { Method = parsed.GetValue(method), Path = PathChoice.Resolve(parsed.GetValue(path)) },
            IsBanded = tree.IsBanded(parsed),
            Fitted = parsed.GetValue(fit),
            WantsLikelihood = true,
        };

    private static Values Sum(TypedParameters parameters, NamedPair pair, ComputePath path, OutputFormat format)
    {
        var logLikelihood = parameters
            .SumModel()
            .LogLikelihood(pair.A, pair.B, new() { Path = path, Progress = pair.Progress });
        return new()
        {
            [PairLikelihood.ResultName] = logLikelihood,
            ["likelihood"] = format == OutputFormat.Json ? null : Wording.Probability(logLikelihood),
            ["path"] = PathChoice.Name(path),
        };
    }
}
