using Tkf91.Grader.Input;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Likelihoods;

/// <summary>What a course decides about the judge.</summary>
/// <param name="Tolerance">As a share of one more than the size of the log likelihood, which may be near 0.</param>
internal sealed record LikelihoodRules(double Tolerance) : IRules
{
    private const string Key = "judging.score-tolerance";

    /// <summary>Those of a course that sets none.</summary>
    public static LikelihoodRules Standard { get; } = new(1e-9);

    string IRules.Defaults =>
        """
            # How far the log likelihood L may be off, as a share of 1 + |L|. Doubles can do a thousand times better.
            score-tolerance = 1e-9
            """;

    public double Allowance(double logLikelihood) => Tolerance * (1 + Math.Abs(logLikelihood));

    // The reference itself may be off by a tenth of the lowest tolerance.
    public Assignment Apply(Func<string, TomlFile> fileWith) =>
        new PairLikelihood(new(fileWith(Key).Number(Key, lowest: 1e-11, highest: 0.1)));
}
