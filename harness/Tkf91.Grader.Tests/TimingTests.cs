using MathNet.Numerics.Distributions;
using Tkf91.Grader.Scoring;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Tests;

/// <summary>How timing is wired and reckoned. How fast anything is belongs in the benchmarks.</summary>
public class TimingTests
{
    [Fact]
    public void Each_correct_entry_is_timed_in_the_same_rounds_as_the_baseline_and_the_reference()
    {
        var report = Sources.Example("all-three-entries").Edit("Sse2.AndNot(same, mismatch)", "Sse2.AndNot(mismatch, same)").Grade(Graded.SmallCourse, timed: true);

        Assert.All(report.Entries, entry => Assert.Equal(entry.Status == Reports.EntryStatus.Passed, entry.Speedup is not null));
        Assert.Null(report.Entry("sse3").Speedup);
        Assert.All([report.Entry().Timing, report.Reference], timing =>
        {
            Assert.InRange(timing.Rounds, 3, report.Baseline.Rounds);
            Assert.Equal(Workload.All, timing.Workloads.Select(workload => new Workload(workload.Length, workload.Related)));
            Assert.InRange(timing.Speedup.Value, timing.Speedup.Low, timing.Speedup.High);
        });
        Assert.Equal(100 - 15 * report.Entries.Count(entry => entry.Status == Reports.EntryStatus.Skipped), report.MaxPoints);
    }

    [Fact]
    public void The_interval_holds_the_true_ratio_nineteen_times_in_twenty_despite_outliers()
    {
        var random = new Random(1);
        double Ratio() => 3 * Math.Exp(Normal.Sample(random, 0, random.NextDouble() < 0.1 ? 1 : 0.05));

        var estimates = Enumerable.Range(0, 2000).Select(_ => Estimate.OfRatios([.. Enumerable.Range(0, 20).Select(_ => Ratio())])).ToList();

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

        Assert.Equal([0, 0, 0.25, 0.5, 0.75, 1, 1], new[] { 0.5, 1, 2, 4, 8, 16, 100 }.Select(speedup => Math.Round(Scorer.SpeedShare(speedup, rubric), 9)));
    }
}
