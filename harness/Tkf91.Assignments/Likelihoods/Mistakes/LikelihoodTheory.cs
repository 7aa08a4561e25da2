using Tkf91.Assignments.Pairs;
using Tkf91.Grader.Seam;

namespace Tkf91.Assignments.Likelihoods.Mistakes;

/// <summary>
/// The short cases show which recursion an entry follows. What still fails once that is allowed for is then put down
/// to its arithmetic, where the pattern of failures says so.
/// </summary>
internal sealed class LikelihoodTheory : Theory
{
    private const int ShortLength = 40;

    // Fewer numbers than this could agree with a guess by chance.
    private const int FewestCases = 10;

    // Loose enough for single precision, and far tighter than the gap between any two guesses.
    private const double Close = 1e-5;

    private readonly Evidence evidence;
    private readonly double tolerance;
    private readonly Guess guess;
    private readonly Dictionary<JudgedCase, Sighting> sightings = new(ReferenceEqualityComparer.Instance);

    /// <param name="tolerance">The course's.</param>
    public LikelihoodTheory(Evidence evidence, double tolerance)
    {
        this.evidence = evidence;
        this.tolerance = tolerance;
        guess = Fit([.. evidence.Cases.Where(IsShortAndOrdinary)]);
    }

    public override IEnumerable<Cause> Causes =>
        guess.Mistakes().Select(mistake => new Cause(mistake.Code, mistake.Message, item => Shows(mistake, item)));

    public override IEnumerable<Search> Searches
    {
        get
        {
            var arithmetic = new ArithmeticMistakes(tolerance);
            yield return AsSearch(arithmetic.Imprecision);
            yield return AsSearch(arithmetic.Cancellation);
            yield return AsSearch(arithmetic.Underflow);
            yield return AsSearch(arithmetic.SharedScale);
            yield return new VectorRemainder(evidence, this).Find;
        }
    }

    public override Verdict Remaining(JudgedCase item) =>
        item.Outcome is Answer && !item.Passed && See(item).IsWithin(tolerance) ? Verdict.Passed : item.Verdict;

    private static bool IsShortAndOrdinary(JudgedCase item) =>
        item is { Outcome: Answer, Problem: { Cells: > 0, LongestText: <= ShortLength } }
        && Sighting.Of(item, Guess.Right).IsOrdinary;

    /// <summary>
    /// The guess with the fewest mistakes that gives the answer to every case, passed or failed. The right one if
    /// there is none, or if different mistakes fit equally well.
    /// </summary>
    private static Guess Fit(List<JudgedCase> cases)
    {
        if (cases.Count < FewestCases)
            return Guess.Right;

        bool Fits(Guess candidate) => cases.TrueForAll(item => Sighting.Of(item, candidate).IsWithin(Close));
        foreach (var sameSize in Guess.All.GroupBy(one => one.Mistakes().Count()).OrderBy(same => same.Key))
        {
            var fitting = sameSize.Where(Fits).ToList();
            var stories = fitting.DistinctBy(one => string.Concat(one.Mistakes().Select(mistake => mistake.Code)));
            if (fitting.Count > 0)
                return stories.Count() == 1 ? fitting[0] : Guess.Right;
        }

        return Guess.Right;
    }

    private bool Shows(GuessedMistake mistake, JudgedCase item) =>
        item.Outcome is Answer && See(item).IsWithin(Close) && !Sighting.Of(item, mistake.Without).IsWithin(10 * Close);

    private Search AsSearch(Func<List<Sighting>, ArithmeticMistake?> find) =>
        unexplained =>
        {
            var mistake = find([.. unexplained.Where(item => item.Outcome is Answer).Select(See)]);
            return mistake is null
                ? null
                : new(mistake.Code, mistake.Message, item => item.Outcome is Answer && mistake.Shows(See(item)));
        };

    private Sighting See(JudgedCase item)
    {
        if (!sightings.ContainsKey(item))
            sightings[item] = Sighting.Of(item, guess);

        return sightings[item];
    }
}
