using System.CommandLine;
using System.CommandLine.Parsing;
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
using Tkf91.Workbench.Fitting;

namespace Tkf91.Cli.Commands;

internal sealed class LikelihoodCommand : Command
{
    // Where a fit of the times starts from a tree that has none.
    private const double AssumedLength = 0.1;

    private readonly PairOptions pairs = new(hasBoundary: false);
    private readonly TreeFlags tree = new();
    private readonly PosteriorFlags posterior = new();
    private readonly Option<TreeMethod> method = Choice.Of<TreeMethod>(
        "--method",
        "The recursion. All give the same sum."
    );
    private readonly Option<Fitted> fit = new("--fit")
    {
        Description =
            "Find the most likely values of these, with standard errors. On a tree, t is every branch length.",
        HelpName = "lambda,mu,t",
        CustomParser = ParseFitted,
    };
    private readonly Option<ComputePath> path = CommandParts.PathOption("They differ only by rounding.");
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON line for each result." };

    public LikelihoodCommand()
        : base("likelihood", "Compute the probability of two sequences, or of those on a tree, over all alignments.")
    {
        Add(pairs.Files);
        this.AddAll([.. pairs.All, .. tree.All, method, fit, .. posterior.All, path, json]);
        SetAction(Run);
    }

    private static Fitted ParseFitted(ArgumentResult result)
    {
        var fitted = Fitted.Nothing;
        foreach (var word in result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries))
        {
            var one = word.ToLowerInvariant() switch
            {
                "lambda" or "λ" => Fitted.Lambda,
                "mu" or "μ" => Fitted.Mu,
                "t" or "tau" or "branches" => Fitted.Times,
                _ => Fitted.Nothing,
            };
            if (one == Fitted.Nothing)
            {
                result.AddError(
                    $"--fit cannot take '{word}'; give some of lambda, mu and t, such as --fit lambda,mu,t."
                );
            }

            fitted |= one;
        }

        return fitted;
    }

    private int Run(ParseResult parsed)
    {
        if (pairs.GivesSeveral(parsed))
            parsed.Reject([posterior.Page.Option], "draws one result; leave out --batch and --all-pairs.");

        var format = parsed.GetValue(json) || pairs.IsBatch(parsed) ? OutputFormat.Json : OutputFormat.Text;
        var question = posterior.Ask(parsed, Question(parsed));
        using var writer = new AnswerWriter(format == OutputFormat.Json);
        string Answer(TreeProblem problem, (string A, string B)? names = null)
        {
            var showsProgress = !pairs.GivesSeveral(parsed);
            var findings = TreeFindings.Of(problem.Model, problem.Sequences, question, activity =>
                showsProgress ? Screen.MeterFor(activity) : null
            );
            posterior.WritePage(parsed, findings);
            return FindingsText.Render(findings, format, names);
        }

        if (tree.IsGiven(parsed) && !pairs.IsBatch(parsed))
        {
            writer.Write(
                Answer(tree.Read(parsed, pairs, question.Fitted.HasFlag(Fitted.Times) ? AssumedLength : null))
            );
            return ExitCode.Done;
        }

        parsed.Reject([tree.Subset], "chooses records from FASTA files by a --tree; leave it out.");
        var defaults = tree.Defaults(parsed);
        string OfLine(Values line, LetterReader letters) => Answer(TreeProblem.Of(defaults.With(line), letters));

        // The kernel for pairs is the fastest, but it can only sum.
        var needsTree = ((Option[])[.. tree.All, method, fit, .. posterior.All]).Any(parsed.WasGiven);
        string OfPair(TypedParameters parameters, NamedPair pair) =>
            tree.IsGiven(parsed) ? throw new InputException("with --tree, each line needs \"sequences\" by leaf name.")
            : needsTree ? Answer(tree.FromPair(parsed, parameters, pair), pair.Names)
            : writer.Render(Sum(parameters, pair, question.Options.Path, format), pair.Names);

        pairs.ForEach(parsed, "summing", Validated, OfPair, writer.Write, OfLine);
        return ExitCode.Done;
    }

    private TreeQuestion Question(ParseResult parsed) =>
        new()
        {
            Options = new() { Method = parsed.GetValue(method), Path = PathChoice.Resolve(parsed.GetValue(path)) },
            IsBanded = tree.IsBanded(parsed),
            Fitted = parsed.GetValue(fit),
            WantsLikelihood = true,
        };

    // Bad parameters are reported before any sequence is read.
    private static TypedParameters Validated(TypedParameters parameters)
    {
        parameters.SumModel();
        return parameters;
    }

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
