using Tkf91.Grader.Build;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Diagnose;

/// <summary>Finds out by experiment whether an entry's answers depend on the calls before them.</summary>
internal static class KeptState
{
    // So many, that an entry which fails at random is hardly ever taken for one that remembers.
    private const int RunsAlone = 6,
        Repeats = 4;

    /// <param name="all">In the order in which they ran.</param>
    public static Finding? Find(IReadOnlyList<Observation> all, Trials trials, Func<JudgedCase, Observation> observe)
    {
        var failures = all.Where(seen => seen.Failed && seen.Verdict.IsQuick()).OrderBy(seen => seen.Size).ToList();
        bool PassesAlone(TestCase item) => !observe(trials.Alone(item).Judged).Failed;
        bool FailsAfter(TestCase item, TestCase before) => observe(trials.Alone(item, before).Judged).Failed;
        if (
            failures.Count == 0
            || !Enumerable
                .Range(0, RunsAlone)
                .All(run => PassesAlone(failures[run * failures.Count / RunsAlone].Judged.Case))
        )
        {
            return null;
        }

        foreach (var failure in failures.Take(2).Append(all.First(failures.Contains)).Distinct())
        {
            var (item, earlier) = (
                failure.Judged.Case,
                all.TakeWhile(seen => seen != failure).Select(seen => seen.Judged.Case).ToList()
            );

            // The student must be able to name the earlier case, and a fresh one changes with their next edit.
            earlier.RemoveAll(other => FreshCases.IsFresh(other.Name));
            TestCase?[] suspects =
            [
                earlier.FirstOrDefault(),
                earlier.LastOrDefault(),
                earlier.MaxBy(other => other.Problem.Cells),
            ];
            if (
                suspects.OfType<TestCase>().Distinct().FirstOrDefault(other => FailsAfter(item, other))
                is not { } before
            )
            {
                continue;
            }

            if (!Enumerable.Range(0, Repeats).All(_ => FailsAfter(item, before)) || !PassesAlone(item))
                return null;

            var small = Shrinker.Shrink(
                item,
                candidate => FailsAfter(candidate, before) && PassesAlone(candidate),
                trials.ShrinkTime
            );
            var (judged, printed) = trials.Alone(small, before);
            return new(
                "kept-state",
                trials.Entry,
                "An answer depends on the calls before it. Look for a static or global variable, a cache, or memory that is used before it is set."
            )
            {
                Detail = $"This case passes in a new process, and fails right after {before.Name}.\n{judged.Reason}",
                Example = Example.Of(judged, trials.Entry, item, printed, before.Name),
            };
        }

        return null;
    }
}
