using System.Text.Json;
using MathNet.Numerics.Distributions;
using Tkf91.Grader.Build;
using Tkf91.Grader.Common;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Records;
using Tkf91.Grader.Reports;
using Tkf91.Grader.Scoring;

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
    public void The_interval_holds_the_true_ratio_nineteen_times_in_twenty_despite_outliers()
    {
        var random = new Random(1);
        double Ratio() => 3 * Math.Exp(Normal.Sample(random, 0, random.NextDouble() < 0.1 ? 1 : 0.05));

        var estimates = Enumerable
            .Range(0, 2000)
            .Select(_ => Estimate.OfRatios([.. Enumerable.Range(0, 20).Select(_ => Ratio())]))
            .ToList();

        Assert.InRange(estimates.Count(estimate => estimate.Low <= 3 && 3 <= estimate.High), 1860, 1960);
        Assert.InRange(estimates.Average(estimate => estimate.Uncertainty()), 0.02, 0.04);
    }

    [Fact]
    public void Places_whose_intervals_overlap_are_shared()
    {
        Estimate[] field = [new(10, 9, 11), new(9, 8.5, 9.5), new(5, 4, 6), new(20, 19, 21)];

        Assert.Equal([2, 2, 4, 1], field.Select(own => Ranking.Place(own, field)));
    }

    [Fact]
    public void Each_doubling_of_speed_earns_the_same_up_to_the_cap()
    {
        var rubric = Graded.DefaultCourse.Rubric with { NoPointsAt = 1, FullPointsAt = 16 };

        Assert.Equal(
            [0, 0, 0.25, 0.5, 0.75, 1, 1],
            new[] { 0.5, 1, 2, 4, 8, 16, 100 }.Select(speedup => Math.Round(Scorer.SpeedShare(speedup, rubric), 9))
        );
    }
}
