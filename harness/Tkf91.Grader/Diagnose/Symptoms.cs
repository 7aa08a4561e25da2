using System.Text.RegularExpressions;
using Tkf91.Grader.Common;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;
using Tkf91.Runner.Entries;

namespace Tkf91.Grader.Diagnose;

/// <summary>Says what was seen, where no known mistake explains it.</summary>
internal static partial class Symptoms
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
                var pattern = Pattern([.. same], unexplained, theory);
                bool Shows(JudgedCase item) => theory.Remaining(item) == verdict && Place(item) == same.Key;
                yield return new(verdict.Code, $"{counted} {pattern.Sentence}".TrimEnd(), Shows)
                {
                    Rules = pattern.Rules,
                };
            }
        }
    }

    /// <summary>The line with the type and the message of a crash's exception. Null for any other case.</summary>
    public static string? Thrown(JudgedCase item) =>
        item.Verdict == Verdict.Crash && item.Reason.StartsWith(Outcomes.Threw, StringComparison.Ordinal)
            ? item.Reason.Split('\n')[0]
            : null;

    /// <summary>What tells two crashes apart: the exception's type and line, or the signal.</summary>
    public static string Place(JudgedCase item)
    {
        if (item.Verdict != Verdict.Crash)
            return "";

        // The line at which the damage is noticed has nothing to do with it.
        if (HasDamagedHeap(item))
            return "the heap";

        // The runtime reports a missing assembly from one method at first, and from others later.
        if (Thrown(item) is { } thrown && thrown.Contains("Could not load file or assembly"))
            return thrown;

        var frame = item.Reason.Split('\n').FirstOrDefault(line => line.StartsWith("  at ", StringComparison.Ordinal));
        return item.Reason.Split(':')[0] + frame;
    }

    private static Hint Pattern(List<JudgedCase> failures, IReadOnlyList<JudgedCase> unexplained, Theory theory)
    {
        if (failures.TrueForAll(HasDamagedHeap))
        {
            return new(
                "The C library found its heap damaged, so memory was misused before the line that is shown, "
                    + "perhaps in an earlier call. Look for a write beyond an allocation; valgrind finds it."
            );
        }

        if (failures.TrueForAll(item => item.Problem.HasEmptyText))
            return new("In each of them a sequence is empty.");
        if (failures.TrueForAll(item => FreshCases.IsFresh(item.Case.Name)))
            return new("None of them is in the open suite: they were made for this submission.");
        if (theory.HintAt(theory.Remaining(failures[0]), unexplained) is { } hint)
            return hint;

        var shortest = failures.Min(item => item.Problem.LongestText);
        var needsLength = shortest > ShortLength && !unexplained.All(theory.StillFails);
        return new(needsLength ? $"In the suite it takes a sequence of {shortest} letters or more." : "");
    }

    private static bool HasDamagedHeap(JudgedCase item) =>
        item is { Outcome: Fault { EndedProcess: true, Printed: { } printed } }
        && item.Verdict == Verdict.Crash
        && HeapComplaint().IsMatch(printed);

    [GeneratedRegex(
        @"^((free|malloc|realloc|munmap_chunk)\(\): |double free|corrupted |Fatal glibc error: malloc)",
        RegexOptions.Multiline
    )]
    private static partial Regex HeapComplaint();
}
