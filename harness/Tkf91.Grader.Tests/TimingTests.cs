using System.Text.Json;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Seam;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Tests;

/// <summary>How timing is wired and reckoned. How fast anything is belongs in the benchmarks.</summary>
public class TimingTests
{
    [SkippableFact]
    public void Each_correct_entry_is_timed_in_the_same_rounds_as_the_baseline_and_the_reference()
    {
        Needs.Avx();

        var report = Sources
            .Example("all-three-entries")
            .Edit("Sse2.AndNot(same, mismatch)", "Sse2.AndNot(mismatch, same)")
            .Grade(Graded.SmallCourse, timed: true);

        Assert.Equal(
            ["scalar", "avx"],
            report.Entries.Where(entry => entry.Speedup is not null).Select(entry => entry.Name)
        );
        Assert.All([report.Entry().Timing, report.Baseline, report.Reference], timing =>
        {
            // The budget is spent at once, which leaves the three rounds that everything takes part in.
            Assert.Equal(3, timing.Rounds);
            Assert.Equal([100, 100, 1000, 1000, 3000, 3000], timing.Workloads.Select(workload => workload.Length));
        });
        Assert.Equal(100, report.MaxPoints);
    }

    [Fact]
    public void Faster_code_earns_more_points_from_its_stored_timings()
    {
        Report Stored(double speedup) =>
            JsonSerializer.Deserialize<Report>(
                ReportFolder.ToJson(Samples.Timed("work", speedup) with { Points = 0, Rubric = [] }),
                JsonStyle.Indented
            );

        var reports = new[] { 1.0, 2, 2.2, 8, 16, 40 }
            .Select(speedup => Scorer.Score(Stored(speedup), Graded.SmallCourse.Rubric))
            .ToList();

        // The first is slower than its own scalar entry, which runs at 1.5 times the baseline and so decides.
        Assert.Equal([7.9, 10, 10.7, 20, 25, 25], reports.Select(report => report.Line("speed").Points));
        Assert.Equal([67.9, 70, 70.7, 80, 85, 85], reports.Select(report => report.Points.Value));
    }

    [Fact]
    public void The_interval_holds_the_true_ratio_although_neighbours_slow_one_side_more_than_the_other()
    {
        var random = new Random(1);
        var workloads = Graded.DefaultCourse.Assignment.Speed.Workloads;
        double Luck() => Math.Exp(Normal.Sample(random, 0, 0.02));
        Dictionary<Workload, Turn> Round()
        {
            var (own, rival) = (Luck(), Luck());
            Turn Next() => random.NextDouble() < 0.25 ? new(1.2 * own, 1.8 * 3 * rival) : new(own, 3 * rival);
            return workloads.ToDictionary(workload => workload, _ => Next());
        }

        var estimates = Enumerable
            .Range(0, 1000)
            .Select(_ => QuietTimes.Speedup([Round(), Round(), Round(), Round()], workloads))
            .ToList();

        // A ratio of means would be 3.3. One time in twenty, the faster half holds a slowed round, which adds 1%.
        Assert.InRange(estimates.Average(estimate => estimate.Value), 3.0, 3.06);
        Assert.InRange(estimates.Count(estimate => estimate.Low <= 3 && 3 <= estimate.High), 930, 1000);
        Assert.InRange(estimates.Average(estimate => estimate.Uncertainty()), 0.03, 0.13);
    }

    [Fact]
    public void More_rounds_give_a_surer_ratio_although_the_machine_is_seldom_quiet()
    {
        var random = new Random(1);
        var workloads = Graded.DefaultCourse.Assignment.Speed.Workloads;
        double Load() => random.NextDouble() < 0.1 ? 1 : 1.5;
        Dictionary<Workload, Turn> Round(int _) =>
            workloads.ToDictionary(workload => workload, _ => new Turn(Load(), 3 * Load()));
        double Spread(int rounds) =>
            Enumerable
                .Range(0, 1000)
                .Select(_ => QuietTimes.Ratio([.. Enumerable.Range(0, rounds).Select(Round)], workloads))
                .StandardDeviation();

        // The ratio of the best times would spread as widely after twelve rounds as after three.
        Assert.InRange(Spread(12) / Spread(3), 0, 0.7);
    }

    [Fact]
    public void Batches_that_began_too_small_grow()
    {
        using var track = new Track(Graded.DefaultCourse);
        var shortest = track.Speed.Workloads[0];
        var reference = track.EnterOurs("reference", track.Speed.Reference);
        reference.TakeSingly(shortest);

        for (var turn = 0; turn < 100 && reference.BatchSize(shortest) == 1; turn++)
            reference.Sample(shortest, track.PoolFor([reference], shortest));

        Assert.True(reference.BatchSize(shortest) > 1);
    }

    [Fact]
    public void Timing_ends_early_once_the_points_are_settled_and_gives_each_round_a_new_process()
    {
        // Short pairs after long ones open a round. The first process sees that once, and so does each that is warmed up.
        var sources = Sources
            .Example("all-three-entries")
            .Edit("Tkf91Sse3", "Narrow", "Tkf91Avx", "Wide", " Tkf91(", " Plain(")
            .With(
                "Counting.cs",
                """
                public static class Counting
                {
                    static int rounds, lastLength;

                    public static (double, string, string) Tkf91(string a, string b, double l, double m, double t, double[] pi)
                    {
                        if (lastLength > 2000 && a.Length < 200 && ++rounds > 1)
                            throw new InvalidOperationException("a second round");
                        lastLength = a.Length;
                        return Wavefront.Solution.Plain(a, b, l, m, t, pi);
                    }
                }
                """
            );
        var anySpeedWillDo = Graded.OneCaseCourse.Rubric with { NoPointsAt = 1e-9, FullPointsAt = 1e-8 };
        var course = Graded.OneCaseCourse with { Rubric = anySpeedWillDo, TimingBudget = TimeSpan.FromSeconds(12) };

        var report = sources.Grade(course, timed: true);

        report.AssertPassed();
        Assert.Equal(3, report.Entry().Timing.Rounds);
    }

    [Fact]
    public void Each_doubling_of_speed_earns_the_same_up_to_the_cap()
    {
        var rubric = Graded.DefaultCourse.Rubric with { NoPointsAt = 1, FullPointsAt = 16 };

        Assert.Equal(
            [0, 0, 0.25, 0.5, 0.75, 1, 1],
            new[] { 0.5, 1, 2, 4, 8, 16, 100 }.Select(speedup => Math.Round(rubric.SpeedShare(speedup), 9))
        );
    }
}
