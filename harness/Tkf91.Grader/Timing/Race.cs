using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Timing;

/// <summary>Times a submission's entries, the baseline and the reference in turns on one core.</summary>
/// <param name="startsAnew">Whether the submission is a program, which is started for each pair.</param>
internal sealed class Race(Course course, bool startsAnew) : IDisposable
{
    private const int RoundsOfEveryone = 3;

    // A course that gives more time wants a closer figure, so it gets at least a round for so many seconds.
    private const double SecondsForEachRound = 4;

    // The baseline's memory takes long to touch, so its process serves for so many rounds.
    private const int RoundsOfOneBaseline = 3;

    // An entry within this share of the fastest may yet turn out to be the fastest.
    private const double CloseBehind = 0.85;

    // The points are settled once the ends of the interval are this share of them apart: by default ±1 point.
    private const double SettledShare = 0.08;

    private readonly Track track = new(course);

    public RaceResult Run(HostedCode submission, IReadOnlyList<string> entries)
    {
        var clock = new WorkClock();
        var baseline = track.EnterOurs(OwnCode.Baseline, track.Speed.Baseline);
        var reference = track.EnterOurs(OwnCode.Reference, track.Speed.Reference);
        var own = entries.Select(entry => track.Enter(submission, entry)).ToList();
        var calibration = new Calibration(track.Speed, track.Random);
        foreach (var one in track.Field)
            calibration.Run(one);

        RunRound(baseline, [reference, .. own], leaders: []);
        while (baseline.Rounds.Count < RoundsOfEveryone)
            RunRound(baseline, [reference, .. own], Leaders(own));

        // The fastest entry decides the mark, so the later rounds are its alone.
        while (Leaders(own) is [_, ..] leaders && clock.Elapsed < course.TimingBudget && NeedsMore(leaders[0]))
            RunRound(baseline, leaders, leaders);

        return new(
            track.Field.Where(one => one.Failure is null).ToDictionary(one => one.Name, Summarize),
            track.Field.Where(one => one.Failure is not null).ToDictionary(one => one.Name, one => one.Failure!)
        )
        {
            FallOffs = FallOffsOf(own),
        };
    }

    public void Dispose() => track.Dispose();

    private static WorkloadTiming TimingOf(Contestant one, Workload workload)
    {
        var cellsPerSecond = 1 / QuietTimes.Of(one.Rounds.Select(round => round[workload].Own));
        return new(workload.Length, workload.Related, cellsPerSecond, QuietTimes.Speedup(one.Rounds, [workload]));
    }

    private Dictionary<string, FallOff> FallOffsOf(List<Contestant> entries)
    {
        var search = new FallOffSearch(track.Speed, track.Random);
        var found = new Dictionary<string, FallOff>();
        foreach (var one in entries.Where(one => one.Failure is null))
        {
            if (search.Of(one) is { } fall)
                found[one.Name] = fall;
        }

        return found;
    }

    /// <summary>The fastest comes first.</summary>
    private List<Contestant> Leaders(List<Contestant> entries)
    {
        var speedups = entries
            .Where(one => one.Failure is null)
            .ToDictionary(one => one, one => QuietTimes.Ratio(one.Rounds, one.Counted(startsAnew)));
        var close = speedups.Keys.Where(one => speedups[one] >= CloseBehind * speedups.Values.Max());
        return [.. close.OrderByDescending(one => speedups[one])];
    }

    private Estimate SpeedupOf(Contestant one) => QuietTimes.Speedup(one.Rounds, one.Counted(startsAnew));

    private bool IsSettled(Estimate speedup) =>
        course.Rubric.SpeedShare(speedup.High) - course.Rubric.SpeedShare(speedup.Low) <= SettledShare;

    private bool NeedsMore(Contestant fastest) =>
        fastest.Rounds.Count < course.TimingBudget.TotalSeconds / SecondsForEachRound || !IsSettled(SpeedupOf(fastest));

    private TimingResult Summarize(Contestant one)
    {
        // Under a very steep rubric no interval is narrow enough, and timing again would not help.
        const double UsualUncertainty = 0.05;
        var speedup = SpeedupOf(one);
        var isNoisy = !IsSettled(speedup) && speedup.Uncertainty() > UsualUncertainty;
        int? peakMegabytes = one.PeakBytes > 0 ? (int)(one.PeakBytes >> 20) : null;
        var workloads = one.Workloads.Select(workload => TimingOf(one, workload));
        return new(speedup, one.Rounds.Count, isNoisy, peakMegabytes, [.. workloads]);
    }

    private void RunRound(Contestant baseline, List<Contestant> others, List<Contestant> leaders)
    {
        // Where a process's memory happens to lie can change its speed for as long as it lives.
        leaders.ForEach(one => one.Renew());
        if (baseline.Rounds.Count > 0 && baseline.Rounds.Count % RoundsOfOneBaseline == 0)
            baseline.Renew();

        foreach (var one in others.Append(baseline))
            one.Rounds.Add([]);
        foreach (var workload in track.Speed.Workloads)
            RunTurn(workload, baseline, others.FindAll(one => one.BatchSize(workload) > 0), leaders);
    }

    // A leader's process is new, so a short batch is run again after the baseline's, and the better time counts.
    private void RunTurn(Workload workload, Contestant baseline, List<Contestant> running, List<Contestant> leaders)
    {
        var first = track.PoolFor([.. running, baseline], workload);
        var second = track.PoolFor(leaders, workload);
        var before = running.ConvertAll(one => one.Sample(workload, first));
        var unit = baseline.Sample(workload, first);
        baseline.Rounds[^1][workload] = new(unit, unit);
        foreach (var (one, earlier) in running.Zip(before).Reverse())
        {
            var runsAgain = leaders.Contains(one) && one.WasQuick;
            var own = runsAgain ? Math.Min(earlier, one.Sample(workload, second)) : earlier;
            one.Rounds[^1][workload] = new(own, unit);
        }
    }
}
