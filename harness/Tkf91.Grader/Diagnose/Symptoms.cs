using Tkf91.Grader.Common;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Diagnose;

/// <summary>Says what was seen, where no known mistake explains it.</summary>
internal static class Symptoms
{
    private const int MostOfOneVerdict = 3;

    // A length is worth a remark only if it is more than that of the cases which one can follow by hand.
    private const int ShortLength = 40;

    /// <param name="unexplained">The cases that are left, passed or failed.</param>
    /// <param name="total">The number of cases that ran.</param>
    public static IEnumerable<Cause> Of(IReadOnlyList<JudgedCase> unexplained, int total, Theory theory)
    {
        var byVerdict = unexplained.Where(theory.StillFails).GroupBy(theory.Remaining);
        foreach (var sameVerdict in byVerdict.OrderBy(same => same.Key.Rank))
        {
            var verdict = sameVerdict.Key;
            var byPlace = sameVerdict.GroupBy(Place).OrderByDescending(same => same.Count());
            foreach (var same in byPlace.Take(MostOfOneVerdict))
            {
                var counted = $"{verdict.Headline} on {same.Count()} of {Spelling.Count(total, "case")}.";
                var message = $"{counted} {Pattern([.. same], unexplained, theory)}".TrimEnd();
                yield return new(verdict.Code, message, item =>
                    theory.Remaining(item) == verdict && Place(item) == same.Key
                );
            }
        }
    }

    /// <summary>What tells two crashes apart: the exception's type and line, or the signal.</summary>
    public static string Place(JudgedCase item)
    {
        if (item.Verdict != Verdict.Crash)
            return "";

        var frame = item.Reason.Split('\n').FirstOrDefault(line => line.StartsWith("  at ", StringComparison.Ordinal));
        return item.Reason.Split(':')[0] + frame;
    }

    private static string Pattern(List<JudgedCase> failures, IReadOnlyList<JudgedCase> unexplained, Theory theory)
    {
        if (failures.TrueForAll(item => item.Problem.Cells == 0))
            return "In each of them a sequence is empty.";
        if (failures.TrueForAll(item => FreshCases.IsFresh(item.Case.Name)))
            return "None of them is in the open suite: they were made for this submission.";
        if (theory.Hint(theory.Remaining(failures[0]), unexplained) is { } hint)
            return hint;

        var shortest = failures.Min(item => item.Problem.LongestText);
        var needsLength = shortest > ShortLength && !unexplained.All(theory.StillFails);
        return needsLength ? $"In the suite it takes a sequence of {shortest} letters or more." : "";
    }
}
