using Tkf91.Grader;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Assignments.Classics;

/// <summary>Names a known mistake only if it explains the answer in each case in which it matters.</summary>
internal sealed class MistakeTheory : Theory
{
    // One case can agree by chance.
    private const int FewestWitnesses = 2;

    private readonly Dictionary<(KnownMistake, Problem, Values), bool> known = [];
    private readonly Contract contract;
    private readonly List<KnownMistake> found;

    public MistakeTheory(IReadOnlyList<KnownMistake> mistakes, IReadOnlyList<JudgedCase> cases, Contract contract)
    {
        this.contract = contract;
        var answered = cases.Where(item => ResultsOf(item) is not null).OrderBy(item => item.Problem.Steps).ToList();
        found = answered.TrueForAll(item => item.Passed) ? [] : [.. mistakes.Where(one => Explains(one, answered))];
    }

    public override IEnumerable<Cause> Causes =>
        found.Select(mistake => new Cause(mistake.Code, mistake.Message, item => Shows(mistake, item)));

    // A mistake with several forms can be behind a failure even where another of its forms would have passed.
    public override Verdict Remaining(JudgedCase item) =>
        found.Exists(mistake => mistake.IsSeenAtOnce ? Shows(mistake, item) : Fits(mistake, item))
            ? Verdict.Passed
            : item.Verdict;

    private bool Explains(KnownMistake mistake, List<JudgedCase> answered)
    {
        if (mistake.IsSeenAtOnce)
            return answered.Exists(item => Shows(mistake, item));

        var isRefuted = answered.Exists(item => !Fits(mistake, item) && Matters(mistake, item));
        return !isRefuted && answered.Where(item => Shows(mistake, item)).Skip(FewestWitnesses - 1).Any();
    }

    private bool Shows(KnownMistake mistake, JudgedCase item) =>
        !item.Passed && Fits(mistake, item) && Matters(mistake, item);

    private bool Matters(KnownMistake mistake, JudgedCase item) => !Fits(mistake, item.Case, item.Case.Golden);

    private bool Fits(KnownMistake mistake, JudgedCase item) =>
        ResultsOf(item) is { } results && Fits(mistake, item.Case, results);

    // The same is asked many times, and may take as long as solving the case.
    private bool Fits(KnownMistake mistake, TestCase item, Values results)
    {
        var key = (mistake, item.Problem, results);
        if (!known.TryGetValue(key, out var fits))
            known[key] = fits = mistake.Fits(item, results);

        return fits;
    }

    /// <summary>Null unless the entry gave an answer with all its parts.</summary>
    private Values? ResultsOf(JudgedCase item)
    {
        try
        {
            return (item.Outcome as Answer)?.Results.As(contract.Results);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
