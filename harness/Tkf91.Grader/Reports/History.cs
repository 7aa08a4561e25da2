using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;

namespace Tkf91.Grader.Reports;

/// <summary>How a regrade changed one submission's points.</summary>
internal sealed record Move(string Submission, string From, string To, string Why);

/// <summary>The results that a submission had before its present one.</summary>
internal static class History
{
    /// <summary>Keeps the result that stands in the folder, if the new one differs from it.</summary>
    public static void Keep(string folder, Report next)
    {
        var standing = Path.Combine(folder, ReportPaths.Json);
        if (
            next.Status == Status.HarnessError
            || !File.Exists(standing)
            || ReportFolder.Read(standing)?.Status == Status.HarnessError
        )
        {
            return;
        }

        // A run that was stopped just after this step comes here twice.
        var (text, kept) = (File.ReadAllText(standing), Count(folder));
        if (text != ReportFolder.ToJson(next) && (kept == 0 || text != File.ReadAllText(PathOf(folder, kept))))
            WholeFile.Write(PathOf(folder, kept + 1), text);
    }

    /// <summary>The latest earlier result that had these points.</summary>
    public static Report? Find(string folder, double points) =>
        Enumerable
            .Range(1, Count(folder))
            .Reverse()
            .Select(number => ReportFolder.Read(PathOf(folder, number)))
            .FirstOrDefault(report => report?.Points == points);

    public static Move Compare(Report before, Report after)
    {
        static string Observed(Report report) => JsonSerializer.Serialize(report.Entries, JsonStyle.Indented);
        static Dictionary<string, (double Points, double Of)> Lines(Report report) =>
            report
                .Rubric.GroupBy(line => line.Name)
                .ToDictionary(
                    same => same.Key,
                    same => (Math.Round(same.Sum(line => line.Points), 1), same.Sum(line => line.MaxPoints))
                );

        var (old, now) = (Lines(before), Lines(after));
        var moved = now
            .Keys.Union(old.Keys)
            .Where(name => old.GetValueOrDefault(name) != now.GetValueOrDefault(name))
            .ToList();
        var cause =
            before.Provenance.SubmissionHash != after.Provenance.SubmissionHash ? "the submission changed"
            : moved is [Scorer.AdjustmentLine] ? "the adjustments changed"
            : before.Timed != after.Timed ? (after.Timed ? "it is now timed" : "it is no longer timed")
            : before.Provenance.SuiteHash != after.Provenance.SuiteHash ? "the suite changed"
            : Observed(before) != Observed(after) ? "it was run again"
            : "the rubric changed";
        return new(
            after.Submission,
            $"{before.Points}/{before.MaxPoints}",
            $"{after.Points}/{after.MaxPoints}",
            $"{cause}: {string.Join(", ", moved.Select(name => $"{name} {old.GetValueOrDefault(name).Points} → {now.GetValueOrDefault(name).Points}"))}"
        );
    }

    private static int Count(string folder) =>
        Enumerable.InfiniteSequence(1, 1).TakeWhile(number => File.Exists(PathOf(folder, number))).Count();

    private static string PathOf(string folder, int number) => Path.Combine(folder, "earlier", $"{number}.json");
}
