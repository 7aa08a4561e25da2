using Tkf91.Grader.Courses;
using Tkf91.Grader.Intake;
using Tkf91.Grader.Records;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Tests;

/// <summary>Real results, with what depends on the machine replaced, so that their views can be compared.</summary>
internal static class Samples
{
    public const string Hostile =
        "=1+1 <b>x</b><img src=x onerror=alert(1)> \"' | [a](b) `````\u001b[31m\u202e\n::error::forged ##[error]";

    private static readonly Course Course = Graded.SmallCourse with { Limits = Graded.FullyShrinkingCourse.Limits };

    private static readonly Lazy<Report> LazyFailing = new(() =>
        Steady(
            "two mistakes",
            Sources
                .Plain.Edit(
                    "model.LogZeta(i)",
                    "model.LogZeta(1)",
                    "var model = new Model",
                    "Console.WriteLine($\"n = {a.Length}\");\nif (a.Length == 100) throw new FormatException(\"too long\");\nvar model = new Model"
                )
                .Grade(Course)
        )
    );

    private static readonly Lazy<Report> LazyTimed = new(() => Sources.Plain.Grade(Course));

    // Its name, its print and its exception hold markup, control characters and bytes that are no UTF-8.
    private static readonly Lazy<Report> LazyHostile = new(() =>
        Steady(
            $"{Hostile}\ud800",
            Sources
                .PlainWith(
                    $"""
                    Console.WriteLine({System.Text.Json.JsonSerializer.Serialize(Hostile)});
                    Console.OpenStandardError().Write([0xC2, 0, 0xFF]);
                    throw new Exception({System.Text.Json.JsonSerializer.Serialize(Hostile)} + "\udc00");
                    """
                )
                .Grade(Graded.OneCaseCourse)
        )
    );

    public static Report Failing => LazyFailing.Value;

    public static Report Misbehaving => LazyHostile.Value;

    public static Report Fault =>
        Scorer.Score(
            Failing with
            {
                Submission = "unlucky",
                Status = Status.HarnessError,
                Entries = [],
                Findings = [new("harness-error", null, "The grader failed: the disk is full.")],
            },
            Course.Rubric
        );

    /// <summary>With an entry that slows down on long inputs and has a profile, and one that has none.</summary>
    public static Report Profiled
    {
        get
        {
            var timed = Timed("profiled", 12);
            var place = new ProfilePlace("fill")
            {
                Share = 0.75,
                File = "work.c",
                Line = 12,
                Source = $"x = a<b>c | d; // \u001b[31m {new string('x', 70)}",
            };
            var scalar = timed.Entry() with
            {
                Profile = new("its time", [place]),
                Timing = timed.Entry().Timing with
                {
                    CellTimes = [new(100, 5), new(1000, 4), new(2080, 11), new(3000, 12)],
                    SlowFrom = 2080,
                },
            };
            var avx = timed.Entry("avx") with { Profile = Profile.Missing("valgrind is not installed") };
            return timed with { Entries = [scalar, timed.Entry("sse3"), avx] };
        }
    }

    public static Report Timed(string name, double speedup, bool noisy = false)
    {
        var plain = Steady(name, LazyTimed.Value);
        var avx = plain.Entry() with
        {
            Name = "avx",
            Timing = Timing(speedup, noisy),
            SpeedupOverScalar = speedup / 1.5,
            Vectors = new(VectorStatus.Vectorized, 256, "JIT output", [new("vaddpd", 256, 2)]),
        };
        return Scorer.Score(
            plain with
            {
                Entries = [plain.Entry() with { Timing = Timing(1.5, false) }, plain.Entry("sse3"), avx],
                Findings =
                [
                    .. plain.Findings.Where(finding => finding.Entry != "avx"),
                    .. noisy ? [Finding.Note("noisy-timing", "The timing stayed noisy.")] : Array.Empty<Finding>(),
                ],
                Timed = true,
                Baseline = Timing(1, false),
                Reference = Timing(100, false),
            },
            Course.Rubric
        );
    }

    private static TimingResult Timing(double speedup, bool noisy) =>
        new(
            Around(speedup),
            10,
            noisy,
            300,
            [
                .. Course.Assignment.Speed.Workloads.Select(load => new WorkloadTiming(
                    load.Length,
                    load.Related,
                    1e8 * speedup,
                    Around(load.Length == 100 && speedup > 1 ? 0.75 * speedup : speedup)
                )),
            ]
        );

    private static Estimate Around(double value) => new(value, 0.96 * value, 1.04 * value);

    private static Report Steady(string name, Report report) =>
        report with
        {
            Submission = name,
            Provenance = new(
                "1.0.0",
                "a runtime",
                "a CPU",
                "suite-hash",
                new("a sandbox", [new("network", "has no network", Holds: false)])
            )
            {
                SubmissionHash = "submission-hash",
                SubmissionKind = "C# sources",
            },
        };
}
