using System.Numerics;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Diagnose;

/// <summary>Cuts ever shorter stretches out of a failing input, for as long as it fails the same way.</summary>
internal sealed class Shrinker(Assignment assignment, TestCase start, Func<TestCase, bool> stillFails, TimeSpan budget)
{
    private readonly WorkClock clock = new();
    private readonly HashSet<Problem> tried = [start.Problem];
    private TestCase best = start;

    private bool HasTime => clock.Elapsed < budget;

    public TestCase Shrink()
    {
        if (assignment.Shrinking is not { } ways)
            return best;

        foreach (var simplify in ways.Simplifications)
            Try(simplify(best.Problem));

        TestCase before;
        do
        {
            before = best;
            CutAtEachSize(ways.Cuts);
        } while (before != best && HasTime);

        return best;
    }

    private void CutAtEachSize(IReadOnlyList<Cut> cuts)
    {
        var longest = cuts.Select(cut => cut.Length(best)).DefaultIfEmpty().Max();
        for (var size = (int)BitOperations.RoundUpToPowerOf2((uint)longest) / 2; size > 0; size /= 2)
        {
            foreach (var cut in cuts)
                CutEverywhere(cut, size);
        }
    }

    private void CutEverywhere(Cut cut, int size)
    {
        var position = 0;
        string Shorten(string text) => text.Remove(position, Math.Min(size, text.Length - position));

        while (position < cut.Length(best) && HasTime)
        {
            var wasKept = Try(cut.Apply(best, Shorten));
            if (!wasKept)
                position += size;
        }
    }

    private bool Try(Problem problem)
    {
        // An empty sequence has mistakes of its own, which must not pass for this one.
        var becomesEmpty = problem.HasEmptyText && !best.Problem.HasEmptyText;
        if (!HasTime || becomesEmpty || !tried.Add(problem))
            return false;

        if (Solved(problem) is not { } candidate || !stillFails(candidate))
            return false;

        best = candidate;
        return true;
    }

    /// <summary>Null if a cut has left an input that the assignment does not take.</summary>
    private TestCase? Solved(Problem problem)
    {
        try
        {
            return assignment.CaseOf(best.Name, problem);
        }
        catch (InputException)
        {
            return null;
        }
    }
}
