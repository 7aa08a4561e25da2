using Tkf91.Assignments.Classics;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Prizm;

/// <summary>Judges each window by the median of its estimates with several seeds.</summary>
internal sealed class MedianOfSeeds(Assignment assignment) : ISeries
{
    public const int Count = 9;

    /// <summary>Below this, hits by chance decide the estimate, and it need only stay low.</summary>
    public const double Distinct = 0.63;

    private const int Majority = Count / 2 + 1;

    private static readonly Verdict WrongCurve = new("wrong-curve", "A window's identity is far off", 30);

    public int Batch => 1;

    public static (double Low, double High) Allowed(double expected) =>
        expected switch
        {
            < Distinct => (0, Math.Max(expected + 0.1, Distinct)),
            < 0.7 => (expected - 0.15, expected + 0.1),
            < 0.85 => (expected - 0.1, expected + 0.1),
            _ => (expected - 0.05, Math.Min(expected + 0.05, 1)),
        };

    public static bool IsAllowed(double actual, double expected) =>
        actual >= Allowed(expected).Low && actual <= Allowed(expected).High;

    public IReadOnlyList<Problem> Calls(Problem problem) => Seeds.Calls(assignment, problem, Count);

    public string Describe(Problem call) => Seeds.Describe(call);

    // Where a majority of the estimates is allowed, so is their median, whatever the remaining seeds give.
    public bool IsSettled(TestCase item, IReadOnlyList<Answer> answers) =>
        Windows(item, answers).All(window => window.Actual.Count(one => IsAllowed(one, window.Expected)) >= Majority);

    public Judgement Judge(TestCase item, IReadOnlyList<Answer> answers)
    {
        foreach (var (index, (expected, actual)) in Windows(item, answers).Index())
        {
            var median = actual.Order().ElementAt(actual.Length / 2);
            if (IsAllowed(median, expected))
                continue;

            var (low, high) = Allowed(expected);
            var range = low == 0 ? $"at most {high:0.000}" : $"from {low:0.000} to {high:0.000}";
            var reason = $"Window {index + 1} has a median of {median:0.000} with {actual.Length} seeds";
            return new(WrongCurve, $"{reason}, and should have {range}.");
        }

        return Judgement.Passed;
    }

    private static IEnumerable<(double Expected, double[] Actual)> Windows(TestCase item, IReadOnlyList<Answer> answers)
    {
        var curves = answers.Select(answer => answer.Results.Numbers(CurveEstimate.Identities)).ToList();
        var golden = item.Golden.Numbers(CurveEstimate.Identities);
        return golden.Select((expected, index) => (expected, curves.Select(curve => curve[index]).ToArray()));
    }
}
