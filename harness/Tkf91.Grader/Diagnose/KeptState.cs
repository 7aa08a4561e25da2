using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Diagnose;

/// <summary>Finds out by experiment whether an entry's answers depend on the calls before them.</summary>
/// <param name="all">In the order in which they ran.</param>
internal sealed class KeptState(IReadOnlyList<JudgedCase> all, Trials trials, Theory theory)
{
    // So many, that an entry which fails at random is hardly ever taken for one that remembers.
    private const int RunsAlone = 6;
    private const int Repeats = 4;

    private const string Message =
        "An answer depends on the calls before it. "
        + "Look for a static or global variable, a cache, or memory that is used before it is set.";

    public Finding? Find()
    {
        var inOrder = all.Where(item => theory.StillFails(item) && theory.Remaining(item).IsQuick).ToList();
        if (inOrder.Count == 0)
            return null;

        var bySize = inOrder.SmallestFirst();
        var spread = Enumerable.Range(0, RunsAlone).Select(run => bySize[run * bySize.Count / RunsAlone].Case);
        if (!spread.All(PassesAlone))
            return null;

        foreach (var failure in bySize.Take(2).Append(inOrder[0]).Distinct())
        {
            var item = failure.Case;
            if (Suspects(failure).FirstOrDefault(other => FailsAfter(item, other)) is not { } before)
                continue;

            var isSure = Enumerable.Range(0, Repeats).All(_ => FailsAfter(item, before)) && PassesAlone(item);
            return isSure ? Illustrated(item, before) : null;
        }

        return null;
    }

    private bool PassesAlone(TestCase item) => !theory.StillFails(trials.Alone(item).Judged);

    private bool FailsAfter(TestCase item, TestCase before) => theory.StillFails(trials.Alone(item, before).Judged);

    /// <summary>The first, the last and the largest case that ran before it.</summary>
    private IEnumerable<TestCase> Suspects(JudgedCase failure)
    {
        // The student must be able to name the earlier case, and a fresh one changes with their next edit.
        var earlier = all.TakeWhile(item => item != failure)
            .Select(item => item.Case)
            .Where(item => !FreshCases.IsFresh(item.Name))
            .ToList();
        if (earlier.Count == 0)
            return [];

        return new[] { earlier[0], earlier[^1], earlier.MaxBy(item => item.Problem.Cells)! }.Distinct();
    }

    private Finding Illustrated(TestCase item, TestCase before)
    {
        var small = trials.Shrink(item, candidate => FailsAfter(candidate, before) && PassesAlone(candidate));
        var (judged, printed) = trials.Alone(small, before);
        return new("kept-state", trials.Entry, Message)
        {
            Detail = $"This case passes in a new process, and fails right after {before.Name}.\n{judged.Reason}",
            Example = judged.ToExample(trials.Assignment, trials.Entry, item, printed, before.Name),
        };
    }
}
