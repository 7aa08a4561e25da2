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
        if (next.Status == Status.HarnessError || !File.Exists(standing))
            return;
        if (ReportFolder.Read(standing)?.Status == Status.HarnessError)
            return;

        // A run that was stopped just after this step comes here twice.
        var text = File.ReadAllText(standing);
        var kept = Count(folder);
        var isAlreadyKept = kept > 0 && text == File.ReadAllText(PathOf(folder, kept));
        if (!isAlreadyKept && text != ReportFolder.ToJson(next))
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
        var names = after.Rubric.Concat(before.Rubric).Select(line => line.Name).Distinct();
        var moved = names.Where(name => Part(before, name) != Part(after, name)).ToList();
        var changes = moved.Select(name => $"{name} {Part(before, name).Points} → {Part(after, name).Points}");
        return new(
            after.Submission,
            $"{before.Points}/{before.MaxPoints}",
            $"{after.Points}/{after.MaxPoints}",
            $"{Cause(before, after, moved)}: {string.Join(", ", changes)}"
        );
    }

    /// <summary>All lines of one name together, since there may be several adjustments.</summary>
    private static (double Points, double MaxPoints) Part(Report report, string name)
    {
        var lines = report.Rubric.Where(line => line.Name == name).ToList();
        return (Math.Round(lines.Sum(line => line.Points), 1), lines.Sum(line => line.MaxPoints));
    }

    private static string Cause(Report before, Report after, List<string> moved)
    {
        static string Observed(Report report) => JsonSerializer.Serialize(report.Entries, JsonStyle.Indented);

        if (before.Provenance.SubmissionHash != after.Provenance.SubmissionHash)
            return "the submission changed";
        if (moved is [Scorer.AdjustmentLine])
            return "the adjustments changed";
        if (before.Timed != after.Timed)
            return after.Timed ? "it is now timed" : "it is no longer timed";
        if (before.Provenance.SuiteHash != after.Provenance.SuiteHash)
            return "the suite changed";

        return Observed(before) != Observed(after) ? "it was run again" : "the rubric changed";
    }

    private static int Count(string folder) =>
        Enumerable.InfiniteSequence(1, 1).TakeWhile(number => File.Exists(PathOf(folder, number))).Count();

    private static string PathOf(string folder, int number) => Path.Combine(folder, "earlier", $"{number}.json");
}
