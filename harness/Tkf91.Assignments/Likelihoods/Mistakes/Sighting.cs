using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>An answered case, as it looks once the mistakes of a guess are allowed for.</summary>
/// <param name="Expected">What an entry with just those mistakes would compute, as a natural logarithm.</param>
/// <param name="Actual">What the entry returned, likewise.</param>
/// <param name="Slack">How far that may be off only because a program printed so few digits.</param>
internal sealed record Sighting(Pair Pair, double Expected, double Actual, double Slack)
{
    // From here down, a double that holds the likelihood itself loses digits, and then becomes 0.
    public const double Subnormal = -708;
    public const double Zero = -746;

    /// <summary>Whether 1 − exp(x) loses so many digits at these parameters that the answer may show it.</summary>
    public bool IsDelicate =>
        Math.Min(Pair.Parameters.T, (Pair.Parameters.Mu - Pair.Parameters.Lambda) * Pair.Parameters.T) < 1e-6;

    /// <summary>Whether plain doubles and the textbook's formulas are enough for it.</summary>
    public bool IsOrdinary => !IsDelicate && Expected > Subnormal + 100;

    public static Sighting Of(JudgedCase item, Guess guess)
    {
        var answer = (Answer)item.Outcome;
        var pair = Pair.Of(item.Problem.Input);
        var expected = guess.ComputesRightly ? OnlyNumber(item.Case.Golden) : guess.LogLikelihood(pair);

        var result = OnlyNumber(answer.Results);
        var actual = guess.Form.ToLogarithm(result);
        var slack = Math.Abs(guess.Form.ToLogarithm(result + answer.Slack) - actual);
        return new(pair, expected, actual, double.IsFinite(slack) ? slack : 0);
    }

    /// <param name="share">Of one more than the size of the log likelihood.</param>
    public bool IsWithin(double share) => Math.Abs(Actual - Expected) <= share * (1 + Math.Abs(Expected)) + Slack;

    private static double OnlyNumber(Values answer) => (double)answer.Items.Single().Value!;
}
