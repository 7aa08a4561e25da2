using Bogus;
using Tkf91.Assignments.Classics;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Searches;

/// <summary>Whether an input may become a case.</summary>
/// <param name="succeeds">Whether the documented method reaches the optimum with that seed.</param>
internal delegate bool Screening(Randomizer random, Func<int, bool> succeeds);

/// <summary>Calls a search with one seed after another, until it reaches the least cost.</summary>
/// <remarks>
/// If a run of the documented method succeeds on an input with the probability p, then the input becomes a case and a
/// correct solution fails it with the probability p⁷(1 − p)³². Whatever p is, that is below 1.1e-8.
/// </remarks>
/// <param name="isRandom">Other problems are called once. By default there are none.</param>
internal sealed class BestOfSeeds(Assignment assignment, Func<Problem, bool>? isRandom = null) : ISeries
{
    public const string Cost = "cost";
    public const int Screenings = 7;
    public const int Tries = 32;

    public int Batch => 1;

    /// <inheritdoc cref="Screening"/>
    public static bool IsReliable(Randomizer random, Func<int, bool> succeeds) =>
        Enumerable.Range(0, Screenings).All(_ => succeeds(random.Int(0)));

    public IReadOnlyList<Problem> Calls(Problem problem) =>
        isRandom is null || isRandom(problem) ? Seeds.Calls(assignment, problem, Tries) : [problem];

    public string Describe(Problem call) => Seeds.Describe(call);

    public bool IsSettled(TestCase item, IReadOnlyList<Answer> answers) =>
        answers.Min(CostOf) <= item.Golden.Number(Cost) || answers.Min(CostOf).IsNear(item.Golden.Number(Cost));

    public Judgement Judge(TestCase item, IReadOnlyList<Answer> answers)
    {
        if (IsSettled(item, answers))
            return Judgement.Passed;

        var (lowest, highest) = (answers.Min(CostOf), answers.Max(CostOf));
        var costs = lowest == highest ? $"always {lowest}" : $"{lowest} to {highest}";
        var reason = $"With {answers.Count} seeds the cost is {costs}, and the least is {item.Golden.Number(Cost)}.";
        return new(ClassicVerdicts.NotOptimal, reason);
    }

    private static double CostOf(Answer answer) => answer.Results.Number(Cost);
}
