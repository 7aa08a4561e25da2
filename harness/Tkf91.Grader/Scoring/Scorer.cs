using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Scoring;

/// <summary>Gives points for what a run observed. It runs nothing, so a new rubric needs no new run.</summary>
internal static class Scorer
{
    public const string AdjustmentLine = "adjustment";

    private const string VectorCheck = "vectorization";

    private static readonly string[] PointChecks = ["warnings", "memory"];

    private static readonly Finding SourcesRequired = new(
        "sources-required",
        null,
        "This course gives the points for warnings only to C#, C or C++ sources that declare the entries. "
            + "Hand those in."
    )
    {
        Severity = Severity.Warning,
    };

    public static Report Score(Report observed, Rubric rubric, IEnumerable<Adjustment>? adjustments = null)
    {
        observed = AsCounted(observed, rubric);
        List<RubricLine> lines =
        [
            .. observed.Entries.Select(entry => ForEntry(entry, rubric)),
            ForQuality(observed, rubric),
        ];
        if (rubric.CountsSpeed)
            lines.Add(ForSpeed(observed, rubric));

        // Totals are sums of the rounded lines, so that every view adds up.
        lines = lines.ConvertAll(line => line with { Points = Round(line.Points), MaxPoints = Round(line.MaxPoints) });
        var earned = lines.Sum(line => line.Points);
        var penaltiesLast = (adjustments ?? []).OrderBy(adjustment => adjustment.Points + adjustment.Percent < 0);
        foreach (var adjustment in penaltiesLast)
            lines.Add(ForAdjustment(adjustment, earned, soFar: lines.Sum(line => line.Points)));

        var isOurFault = observed.Status == Status.HarnessError;
        return observed with
        {
            Points = isOurFault ? null : Round(Math.Max(0, lines.Sum(line => line.Points))),
            MaxPoints = Round(lines.Sum(line => line.MaxPoints)),
            Rubric = isOurFault ? [] : lines,
        };
    }

    /// <summary>
    /// Without the checks that the course switches off, and with the cost of sources that it requires.
    /// </summary>
    private static Report AsCounted(Report observed, Rubric rubric)
    {
        var checks = observed.Quality.Where(check => !rubric.ChecksOff.Contains(check.Name)).ToList();
        var findings = observed
            .Findings.Where(finding =>
                !rubric.ChecksOff.Contains(CheckOf(finding)) && finding.Code != SourcesRequired.Code
            )
            .ToList();
        if (rubric.RequiresSources && checks.Exists(check => check.LacksSources))
            findings.Add(SourcesRequired);
        return observed with { Quality = checks, Findings = [.. findings.OrderBy(finding => finding.Severity)] };
    }

    private static RubricLine ForEntry(EntryResult entry, Rubric rubric)
    {
        var available = rubric.EntryPoints[entry.Name];
        if (entry.Status == EntryStatus.Skipped)
            return new(entry.Name, 0, 0, "This CPU cannot run it, so it is left out of the total.");
        if (entry.Status == EntryStatus.Missing)
            return new(entry.Name, 0, available, "No such entry could be run.");
        if (entry.Groups.Count == 0)
            return new(entry.Name, 0, available, "It could not be built.");

        var isOfOtherWidth = entry.Vectors?.Status is VectorStatus.NotVectorized or VectorStatus.TooWide;
        if (isOfOtherWidth && !rubric.ChecksOff.Contains(VectorCheck))
            return new(entry.Name, 0, available, $"It is not {entry.Vectors!.Bits}-bit vector code.");

        var earned = entry.Groups.Where(group => group.Passed == group.Cases).Select(group => group.Name).ToHashSet();
        if (entry.Overall?.Status == OverallStatus.Right)
            earned.Add(entry.Overall.Name);

        var lost = rubric.Shares.Keys.Where(name => !earned.Contains(name)).ToList();
        var share =
            rubric.Shares.Where(item => earned.Contains(item.Key)).Sum(item => item.Value) / rubric.Shares.Values.Sum();
        return new(entry.Name, available * share, available, Reason(entry, earned.Count, lost));
    }

    private static string Reason(EntryResult entry, int earnedGroups, List<string> lost)
    {
        if (earnedGroups == 0)
            return "No group passes.";
        if (lost.Count > 0)
            return $"Lost: {string.Join(", ", lost)}.";

        return entry.Status == EntryStatus.Failed
            ? "Every group passes, but a timed call failed."
            : "Every group passes.";
    }

    /// <param name="earned">What the rubric gives, of which a percentage is taken.</param>
    /// <param name="soFar">With the earlier adjustments. A penalty takes no more than this.</param>
    private static RubricLine ForAdjustment(Adjustment adjustment, double earned, double soFar)
    {
        var points = Math.Max(adjustment.Points + earned * adjustment.Percent / 100, -soFar);
        var percent = adjustment.Percent == 0 ? "" : $" ({adjustment.Percent:+0.##;-0.##}%)";

        // Adding 0 turns -0 into 0.
        return new(AdjustmentLine, Round(points) + 0, Round(adjustment.OutOf), adjustment.Reason + percent);
    }

    // The checks share the points equally. One that did not run neither earns nor costs its share.
    private static RubricLine ForQuality(Report observed, Rubric rubric)
    {
        const string Name = "quality";
        var hasPassed = observed.Entries.Any(entry => entry.Qualifies());
        var hasNoCheck = hasPassed ? observed.Quality.Count == 0 : PointChecks.All(rubric.ChecksOff.Contains);
        if (hasNoCheck)
            return new(Name, 0, 0, "This course counts no check of such code, so it is left out of the total.");
        if (!hasPassed)
            return new(Name, 0, rubric.QualityPoints, "It counts once an entry passes.");

        bool IsWithheld(QualityCheck check) => check.LacksSources && rubric.RequiresSources;
        string Outcome(QualityCheck check) =>
            check.Faults switch
            {
                null => IsWithheld(check) ? "no sources, which this course requires" : "not checked",
                0 => "clean",
                var count => $"{count} found",
            };

        var share = rubric.QualityPoints / observed.Quality.Count;
        var clean = observed.Quality.Count(check => check.Faults == 0);
        var counted = observed.Quality.Count(check => check.Faults is not null || IsWithheld(check));
        var outcomes = observed.Quality.Select(check => $"{check.Name}: {Outcome(check)}");
        return new(Name, share * clean, share * counted, $"Checks of {string.Join("; ", outcomes)}.");
    }

    private static RubricLine ForSpeed(Report observed, Rubric rubric)
    {
        const string Name = "speed";
        if (!observed.Timed)
            return new(Name, 0, 0, "Not timed, so it is left out of the total.");

        var line = new RubricLine(Name, 0, rubric.SpeedPoints, "Only correct entries are timed.");
        if (observed.Fastest() is { Speedup: { } speedup } fastest)
        {
            var reason = $"{fastest.Name} runs at {speedup:0.00}× the baseline; full points at {rubric.FullPointsAt}×.";
            line = line with { Points = rubric.SpeedPoints * rubric.SpeedShare(speedup), Reason = reason };
        }

        return observed.TimingIsAdvisory
            ? new(Name, 0, 0, $"Advisory on a shared machine, and left out of the total. {line.Reason}")
            : line;
    }

    private static string CheckOf(Finding finding) =>
        finding.Code switch
        {
            "compiler-warning" => "warnings",
            "memory-leak" or "invalid-access" or "memory-check-failed" => "memory",
            "not-vectorized" or "wrong-instruction-set" => VectorCheck,
            _ => "",
        };

    private static double Round(double points) => Math.Round(points, 1, MidpointRounding.AwayFromZero);
}
