using System.Diagnostics;
using System.Numerics;
using Bogus;
using MathNet.Numerics.Statistics;
using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;
using Tkf91.Runner;

namespace Tkf91.Grader.Timing;

/// <summary>Times a submission's entries, the baseline and the reference in turns on one core.</summary>
/// <param name="startsAnew">Whether the submission is a program, which is started for each pair.</param>
internal sealed class Race(Course course, Speed speed, bool startsAnew)
{
    private const int FewestRounds = 3;

    // An entry within this share of the fastest may yet turn out to be the fastest.
    private const double CloseBehind = 0.85;

    // An interval wider than this share of the speed-up earns so many times the budget.
    private const double WantedUncertainty = 0.03;
    private const double LongerBudget = 1.2;

    // One that stays wider than this is worth the instructor's time: by default it is a third of a point.
    private const double MostUncertainty = 0.05;

    // A call that takes longer than this would use up the budget alone.
    private const double LongestCallSeconds = 0.7;

    // A time for a cell that is at most this share of the last one is still mostly start-up.
    private const double ClearlyFalling = 0.7;

    // A new seed for each race, so that no input can be known in advance.
    private readonly Randomizer random = new(Random.Shared.Next());

    public RaceResult Run(HostedCode submission, IReadOnlyList<string> entries)
    {
        var clock = new WorkClock();
        var core = LastCore();
        Contestant Enter(string name, HostedCode code, bool isOurs) =>
            new(name, code.Open(isOurs ? EntryNames.Scalar : name, core), course, isOurs, Fresh);

        var baseline = Enter(OwnCode.Baseline, HostedCode.ForOwn(speed.Baseline, course), isOurs: true);
        var reference = Enter(OwnCode.Reference, HostedCode.ForOwn(speed.Reference, course), isOurs: true);
        var own = entries.Select(entry => Enter(entry, submission, isOurs: false)).ToList();
        List<Contestant> field = [baseline, reference, .. own];
        try
        {
            field.ForEach(Calibrate);
            for (var round = 0; round < FewestRounds; round++)
                RunRound(baseline, [reference, .. own], leaders: round == 0 ? [] : Leaders(own));

            // The fastest entry decides the mark, so the later rounds are its alone.
            while (Leaders(own) is [_, ..] leaders && HasTime(clock.Elapsed, leaders))
                RunRound(baseline, leaders, leaders);

            var result = new RaceResult(
                field.Where(one => one.Failure is null).ToDictionary(one => one.Name, Summarize),
                field.Where(one => one.Failure is not null).ToDictionary(one => one.Name, one => one.Failure!)
            );
            return result with { FallOffs = FallOffsOf(own) };
        }
        finally
        {
            field.ForEach(one => one.Dispose());
        }
    }

    private static int? LastCore() =>
        OperatingSystem.IsLinux() || OperatingSystem.IsWindows()
            ? BitOperations.Log2((ulong)Process.GetCurrentProcess().ProcessorAffinity)
            : null;

    private Dictionary<string, FallOff> FallOffsOf(List<Contestant> entries)
    {
        var search = new FallOffSearch(speed, random);
        var found = new Dictionary<string, FallOff>();
        foreach (var one in entries.Where(one => one.Failure is null))
        {
            if (search.Of(one) is { } fall)
                found[one.Name] = fall;
        }

        return found;
    }

    private List<Contestant> Leaders(List<Contestant> entries)
    {
        var speedups = entries
            .Where(one => one.Failure is null)
            .ToDictionary(one => one, one => SpeedupsByRound(one).Median());
        return [.. speedups.Keys.Where(one => speedups[one] >= CloseBehind * speedups.Values.Max())];
    }

    private IEnumerable<double> SpeedupsByRound(Contestant one)
    {
        // On the shortest pairs a program's time is nearly all start-up, and it is we who start it for each.
        var timed = one.Rounds[0].Keys.ToList();
        var longer = timed.FindAll(workload => workload.Length > speed.Workloads[0].Length);
        var counted = startsAnew && longer.Count > 0 ? longer : timed;
        return one.Rounds.Select(round =>
            counted.Select(workload => round[workload].Baseline / round[workload].Own).GeometricMean()
        );
    }

    private TimingResult Summarize(Contestant one)
    {
        var speedup = Estimate.OfRatios(SpeedupsByRound(one));
        var isNoisy = speedup.Uncertainty() > MostUncertainty;
        int? peakMegabytes = one.PeakBytes > 0 ? (int)(one.PeakBytes >> 20) : null;
        var workloads = one.Rounds[0].Keys.Select(workload => TimingOf(one, workload));
        return new(speedup, one.Rounds.Count, isNoisy, peakMegabytes, [.. workloads]);
    }

    private static WorkloadTiming TimingOf(Contestant one, Workload workload)
    {
        var turns = one.Rounds.ConvertAll(round => round[workload]);
        var cellsPerSecond = Estimate.OfRatios(turns.Select(turn => 1 / turn.Own)).Value;
        var speedup = Estimate.OfRatios(turns.Select(turn => turn.Baseline / turn.Own));
        return new(workload.Length, workload.Related, cellsPerSecond, speedup);
    }

    private bool HasTime(TimeSpan elapsed, List<Contestant> leaders)
    {
        var isUncertain = leaders.Exists(one => Summarize(one).Speedup.Uncertainty() > WantedUncertainty);
        return elapsed < course.TimingBudget * (isUncertain ? LongerBudget : 1);
    }

    private void Calibrate(Contestant one)
    {
        var known = speed.Workloads[0];
        var perCell = 0.0;
        foreach (var workload in speed.Workloads)
        {
            if (one.Failure is not null || (one.Name != OwnCode.Baseline && !CanAfford(one, workload, known, perCell)))
                return;

            perCell = one.Calibrate(workload);
            known = workload;
        }
    }

    // On short pairs a program's time is mostly its start-up, which says little about long ones.
    // So longer and longer pairs are tried, for as long as the time for a cell keeps falling.
    private bool CanAfford(Contestant one, Workload wanted, Workload known, double perCell)
    {
        double Seconds(Workload workload) => perCell * workload.Next(random).Cells;
        while (Seconds(wanted) >= LongestCallSeconds)
        {
            var longer = known with { Length = 2 * known.Length };
            if (longer.Length >= wanted.Length || Seconds(longer) > 2 * LongestCallSeconds)
                return false;

            var next = one.TimeOnePair(longer);
            if (one.Failure is not null || next > ClearlyFalling * perCell)
                return false;
            known = longer;
            perCell = next;
        }

        return true;
    }

    private void RunRound(Contestant baseline, List<Contestant> others, List<Contestant> leaders)
    {
        foreach (var one in others.Append(baseline))
            one.Rounds.Add([]);

        foreach (var workload in speed.Workloads)
        {
            // A leader runs before the baseline and again after it,
            // so that a machine that speeds up or slows down favours nobody.
            var running = others.FindAll(one => one.BatchSize(workload) > 0);
            var first = Fresh(workload, running.Append(baseline).Max(one => one.BatchSize(workload)));
            var second = Fresh(workload, leaders.Select(one => one.BatchSize(workload)).DefaultIfEmpty().Max());
            var before = running.ConvertAll(one => one.Sample(workload, first));
            var unit = baseline.Sample(workload, first);
            baseline.Rounds[^1][workload] = (unit, unit);
            foreach (var (one, earlier) in running.Zip(before).Reverse())
            {
                var own = leaders.Contains(one) ? Math.Sqrt(earlier * one.Sample(workload, second)) : earlier;
                one.Rounds[^1][workload] = (own, unit);
            }
        }
    }

    private List<TestCase> Fresh(Workload workload, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => NextCase(workload))];

    private TestCase NextCase(Workload workload) =>
        course.Assignment.CaseOf($"timing/{workload.Name}", workload.Next(random));
}
