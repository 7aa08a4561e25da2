using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Input;
using Tkf91.Grader.Judge;
using Tkf91.Grader.Run;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Suites;

namespace Tkf91.Grader.Diagnose;

/// <summary>Says what was seen, where no known mistake explains it.</summary>
internal static class Symptoms
{
    private const int MostOfOneVerdict = 3;

    /// <param name="unexplained">The cases that are left, passed or failed.</param>
    /// <param name="total">The number of cases that ran.</param>
    public static IEnumerable<Cause> Of(IReadOnlyList<Observation> unexplained, int total) =>
        from verdict in unexplained.Where(seen => seen.Failed).GroupBy(seen => seen.Verdict).OrderBy(same => same.Key)
        from same in verdict
            .GroupBy(seen => Place(seen.Judged))
            .OrderByDescending(same => same.Count())
            .Take(MostOfOneVerdict)
        select new Cause(
            verdict.Key.Code(),
            $"{Headline(verdict.Key)} on {same.Count()} of {Spelling.Count(total, "case")}.{Pattern([.. same], unexplained)}",
            seen => seen.Verdict == verdict.Key && Place(seen.Judged) == same.Key
        );

    /// <summary>What tells two crashes apart: the exception's type and line, or the signal.</summary>
    public static string Place(JudgedCase item) =>
        item.Verdict == Verdict.Crash
            ? item.Reason.Split(':')[0]
                + item.Reason.Split('\n').FirstOrDefault(line => line.StartsWith("  at ", StringComparison.Ordinal))
            : "";

    public static string Headline(Verdict verdict) =>
        verdict switch
        {
            Verdict.Crash => "The entry crashes",
            Verdict.Timeout or Verdict.WallTimeout => "The entry does not answer in time",
            Verdict.OutOfMemory => "The entry runs out of memory",
            Verdict.ProcessLimit => "The entry starts too many processes or threads",
            Verdict.OutputLimit => "The entry prints too much",
            Verdict.DiskLimit => "The entry writes too much to disk",
            Verdict.BadBuffer => "The entry misuses an output buffer",
            Verdict.UnreadableOutput => "The program's output holds no answer",
            Verdict.InvalidAlignment => "The rows are not an alignment of the two sequences",
            Verdict.Suboptimal => "The alignment is not the most likely one",
            Verdict.WrongScore => "The alignment is right but the score is wrong",
            Verdict.NotRun => "The entry was not run",
            _ => "The alignment is optimal but not the canonical one",
        };

    private static string Pattern(List<Observation> failures, IReadOnlyList<Observation> all)
    {
        static int Longer(Observation seen) => Math.Max(seen.Problem.A.Length, seen.Problem.B.Length);
        var shortest = failures.Min(Longer);
        return failures.TrueForAll(seen => seen.Problem.Cells == 0) ? " In each of them a sequence is empty."
            : failures.TrueForAll(seen => FreshCases.IsFresh(seen.Judged.Case.Name))
                ? " None of them is in the open suite: they were made for this submission."
            : failures[0].Verdict == Verdict.InvalidAlignment
            && all.All(seen => seen.Answer is null || seen.HasScore(seen.Expected))
                ? " The scores are right, so look at the traceback and at how it writes the rows."
            : shortest > 40 && all.Any(seen => !seen.Failed)
                ? $" In the suite it takes a sequence of {shortest} letters or more."
            : "";
    }
}
