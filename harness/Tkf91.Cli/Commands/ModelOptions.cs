using System.CommandLine;
using Tkf91.Assignments.Alignments;
using Tkf91.Assignments.Pairs;
using Tkf91.Grader;
using Tkf91.Grader.Seam;
using Tkf91.Reference;

namespace Tkf91.Cli.Commands;

/// <summary>
/// The model's parameters, under the flags of the 2015 course. They stay text, so that no digit is lost.
/// </summary>
/// <param name="hasBoundary">Whether the command offers <c>--boundary</c>.</param>
internal sealed class ModelOptions(bool hasBoundary = true)
{
    private const string StandardTime = "0.1";

    private readonly Option<string> lambda = Number("--lambda", "The birth rate λ.", "1");
    private readonly Option<string> mu = Number("--mu", "The death rate μ.", "2");
    private readonly Option<string> tau = Number("--tau", "The time t.", StandardTime);
    private readonly Option<string>[] pi = [.. "ACGT".Select(Frequency)];
    private readonly Option<Boundary> boundary = Choice.Of<Boundary>(
        "--boundary",
        "M0(i, 0) with the sheet's ζi, or the paper's ζ1."
    );

    public IEnumerable<Option> All => hasBoundary ? [lambda, mu, tau, .. pi, boundary] : [lambda, mu, tau, .. pi];

    /// <summary>Those that a tree leaves no place for.</summary>
    public IEnumerable<Option> OnlyForPairs => [tau, boundary];

    public bool HasBoundary(ParseResult parsed) => parsed.WasGiven(boundary);

    public void RejectBoundaryUnlessOf(Assignment assignment, ParseResult parsed)
    {
        if (HasBoundary(parsed) && assignment is not Tkf91Alignment)
            throw new InputException($"{assignment.Id} has no choice of boundary; leave out --boundary.");
    }

    public TypedParameters Read(ParseResult parsed)
    {
        var frequencies = Array.ConvertAll(pi, option => parsed.GetRequiredValue(option));
        return new(
            parsed.GetRequiredValue(lambda),
            parsed.GetRequiredValue(mu),
            parsed.GetResult(tau) is null ? StandardTime : parsed.GetRequiredValue(tau),
            frequencies[0],
            frequencies[1],
            frequencies[2],
            frequencies[3],
            hasBoundary ? parsed.GetValue(boundary) : Boundary.Practical
        );
    }

    private static Option<string> Frequency(char letter) =>
        Number($"--p{char.ToLowerInvariant(letter)}", $"The frequency of {letter}.", "0.25");

    public static Option<string> Number(string name, string description, string standard) =>
        new(name)
        {
            Description = description,
            HelpName = "number",
            DefaultValueFactory = _ => standard,
        };
}
