using Tkf91.Assignments.Formulas;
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
    public const int FewestCases = 10;

    // Loose enough for single precision, and far tighter than the gap between any two guesses.
    private const double Close = 1e-5;

    // To sum a larger case with a mistake in it would take longer than the whole check.
    private const int MostCellsSummed = 200_000;

    private readonly Evidence evidence;
    private readonly double tolerance;
    private readonly Guess guess;
    private readonly SumInvestigation investigation;
    private readonly Dictionary<JudgedCase, Sighting> sightings = new(ReferenceEqualityComparer.Instance);

    /// <param name="tolerance">The course's.</param>
    public LikelihoodTheory(Evidence evidence, double tolerance)
    {
        this.evidence = evidence;
        this.tolerance = tolerance;
        investigation = new(evidence);
        List<JudgedCase> shortCases = [.. evidence.Cases.Where(IsShortAndOrdinary)];
        var found = shortCases.Count < FewestCases ? null : Fit(shortCases) ?? investigation.FindFormula(shortCases);
        guess = found ?? Guess.Right;
    }

    public override IEnumerable<Cause> Causes => guess.Mistakes().Select(AsCause);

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
            yield return Measured;
        }
    }

    public override Verdict Remaining(JudgedCase item) =>
        item.Outcome is Answer && !item.Passed && (IsBeyondGuess(item) || See(item).IsWithin(tolerance))
            ? Verdict.Passed
            : item.Verdict;

    private static bool IsShortAndOrdinary(JudgedCase item) =>
        item is { Outcome: Answer, Problem: { Cells: > 0, LongestText: <= ShortLength } }
        && Sighting.Of(item, Guess.Right).IsOrdinary;

    /// <summary>
    /// The guess with the fewest mistakes that gives the answer to every case, passed or failed. Null if there is
    /// none, or if different mistakes fit equally well.
    /// </summary>
    private static Guess? Fit(List<JudgedCase> cases)
    {
        bool Fits(Guess candidate) => cases.TrueForAll(item => Sighting.Of(item, candidate).IsWithin(Close));
        foreach (var sameSize in Guess.All.GroupBy(one => one.Mistakes().Count()).OrderBy(same => same.Key))
        {
            var fitting = sameSize.Where(Fits).ToList();
            var stories = fitting.DistinctBy(one => string.Concat(one.Mistakes().Select(mistake => mistake.Code)));
            if (fitting.Count > 0)
                return stories.Count() == 1 ? fitting[0] : null;
        }

        return null;
    }

    /// <summary>Whether the guess is a mistake whose effect on this case cannot be told. It then takes the blame.</summary>
    private bool IsBeyondGuess(JudgedCase item)
    {
        if (guess.ComputesRightly)
            return false;
        if (item.Problem.Cells > MostCellsSummed)
            return true;

        // A changed formula is worked out in plain doubles, so only its first digits are sure.
        return guess.Edit is not null
            && (See(item).IsDelicate || !double.IsFinite(See(item).Expected) || See(item).IsWithin(Close));
    }

    private Cause AsCause(GuessedMistake mistake)
    {
        bool Shows(JudgedCase item) =>
            item is { Outcome: Answer, Problem.Cells: <= MostCellsSummed }
            && See(item).IsWithin(Close)
            && !Sighting.Of(item, mistake.Without).IsWithin(Close);

        return new(mistake.Code, mistake.Message, Shows)
        {
            Rules = mistake.Rules,
            Remarks = guess.Edit is null ? null : investigation.MatrixOf,
        };
    }

    private Cause? Measured(IReadOnlyList<JudgedCase> unexplained)
    {
        var wrong = unexplained.Where(IsShortAndOrdinary).Select(See).FirstOrDefault(seen => !seen.IsWithin(Close));
        var reading = guess == Guess.Right && wrong is not null ? investigation.Read(wrong.Pair.Parameters) : null;
        return reading?.AsCause(investigation.MatrixOf);
    }

    private Search AsSearch(Func<List<Sighting>, ArithmeticMistake?> find) =>
        unexplained =>
        {
            var mistake = find([.. unexplained.Where(IsTelling).Select(See)]);
            return mistake is null
                ? null
                : new(mistake.Code, mistake.Message, item => IsTelling(item) && mistake.Shows(See(item)));
        };

    private bool IsTelling(JudgedCase item) => item.Outcome is Answer && !IsBeyondGuess(item);

    private Sighting See(JudgedCase item)
    {
        if (!sightings.ContainsKey(item))
            sightings[item] = Sighting.Of(item, guess);

        return sightings[item];
    }
}
