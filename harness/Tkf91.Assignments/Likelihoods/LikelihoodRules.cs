using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>How a log likelihood is judged, and what a course decides about that.</summary>
/// <param name="Tolerance">As a share of one more than the size of the log likelihood, which may be near 0.</param>
internal record LikelihoodRules(double Tolerance) : IRules
{
    private const string Key = "judging.score-tolerance";

    private static readonly Verdict WrongLikelihood = new("wrong-likelihood", "The likelihood is wrong");

    /// <summary>Those of a course that sets none.</summary>
    public static LikelihoodRules Standard { get; } = new(1e-9);

    string IRules.Defaults =>
        """
            # How far the log likelihood L may be off, as a share of 1 + |L|. Doubles can do a thousand times better.
            score-tolerance = 1e-9
            """;

    public Judgement Judge(TestCase item, Answer answer)
    {
        var expected = item.Golden.Number(PairLikelihood.ResultName);
        var actual = answer.Results.Number(PairLikelihood.ResultName);
        if (double.IsNegativeInfinity(expected))
        {
            var impossible =
                $"The log likelihood is {actual:G15}, but different sequences at distance 0 give -Infinity.";
            return actual == expected ? Judgement.Passed : new(WrongLikelihood, impossible);
        }

        // Written so that NaN is wrong.
        var allowance = Tolerance * (1 + Math.Abs(expected)) + answer.Slack;
        if (Math.Abs(actual - expected) <= allowance)
            return Judgement.Passed;

        var reason = $"The log likelihood is {actual:G15}, but must be within {allowance:G2} of {expected:G15}.";
        return new(WrongLikelihood, reason);
    }

    // The reference itself may be off by a tenth of the lowest tolerance.
    public Assignment Apply(Func<string, TomlFile> fileWith) =>
        AssignmentWith(fileWith(Key).Number(Key, lowest: 1e-11, highest: 0.1));

    protected virtual Assignment AssignmentWith(double tolerance) => new PairLikelihood(new(tolerance));
}
