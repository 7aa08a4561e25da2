using System.CommandLine;
using Tkf91.Assignments.Likelihoods;
using Tkf91.Cli.Terminal;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Reference.Fast;
using Tkf91.Reference.Likelihoods;

namespace Tkf91.Cli.Commands;

internal sealed class LikelihoodCommand : Command
{
    private readonly PairOptions pairs = new(hasBoundary: false);
    private readonly Option<ComputePath> path = CommandParts.PathOption("They differ only by rounding.");
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON line for each pair." };

    public LikelihoodCommand()
        : base("likelihood", "Compute the probability of two sequences, summed over all their alignments.")
    {
        Add(pairs.Files);
        this.AddAll([.. pairs.All, path, json]);
        SetAction(Run);
    }

    /// <summary>In decimal, however far below the smallest double it lies.</summary>
    private static string Probability(double logarithm)
    {
        if (double.IsNegativeInfinity(logarithm))
            return "0";

        var decimalLogarithm = logarithm / Math.Log(10);
        var exponent = Math.Floor(decimalLogarithm);
        var mantissa = Math.Round(Math.Pow(10, decimalLogarithm - exponent), 5);
        return mantissa < 10 ? $"{mantissa:0.00000}e{exponent}" : $"1.00000e{exponent + 1}";
    }

    private int Run(ParseResult parsed)
    {
        var isJson = parsed.GetValue(json) || pairs.IsBatch(parsed);
        var chosenPath = PathChoice.Resolve(parsed.GetValue(path));
        using var writer = new AnswerWriter(isJson);
        string Sum(PairModel model, NamedPair pair)
        {
            var logLikelihood = model.LogLikelihood(
                pair.A,
                pair.B,
                new() { Path = chosenPath, Progress = pair.Progress }
            );
            var answer = new Values
            {
                [PairLikelihood.ResultName] = logLikelihood,
                ["likelihood"] = isJson ? null : Probability(logLikelihood),
                ["path"] = PathChoice.Name(chosenPath),
            };
            return writer.Render(answer, pair.Names);
        }

        pairs.ForEach(parsed, "summing", parameters => parameters.SumModel(), Sum, writer.Write);
        return ExitCode.Done;
    }
}
