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

    public override Verdict Remaining(JudgedCase item) =>
        found.Exists(mistake => Shows(mistake, item)) ? Verdict.Passed : item.Verdict;

    private static bool Matters(KnownMistake mistake, JudgedCase item) => !mistake.Fits(item.Case, item.Case.Golden);

    private bool Explains(KnownMistake mistake, List<JudgedCase> answered)
    {
        if (mistake.IsSeenAtOnce)
            return answered.Exists(item => Shows(mistake, item));

        var witnesses = 0;
        foreach (var item in answered.Where(item => Matters(mistake, item)))
        {
            if (!mistake.Fits(item.Case, ResultsOf(item)!))
                return false;

            witnesses += item.Passed ? 0 : 1;
        }

        return witnesses >= FewestWitnesses;
    }

    private bool Shows(KnownMistake mistake, JudgedCase item) =>
        !item.Passed && ResultsOf(item) is { } results && mistake.Fits(item.Case, results) && Matters(mistake, item);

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
