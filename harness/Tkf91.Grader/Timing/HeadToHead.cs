using Tkf91.Grader.Courses;
using Tkf91.Grader.Hosting;
using Tkf91.Grader.Processes;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Timing;

/// <summary>
/// Times two submissions against each other, on the same inputs and in the same moments. That tells them apart better
/// than their speed-ups do, which were measured minutes apart and each against a baseline of its own.
/// </summary>
internal sealed class HeadToHead(Course course, bool startsAnew) : IDisposable
{
    private const int FewestRounds = 3;
    private const int TurnsInARound = 2;

    // It is a tie once neither can be so many times as fast as the other.
    private const double TiedWithin = 1.08;

    private readonly Track track = new(course);

    /// <summary>How many times as fast the first is. Null if either gave a wrong answer.</summary>
    public Estimate? Run((HostedCode Code, string Entry) first, (HostedCode Code, string Entry) second)
    {
        var clock = new WorkClock();
        var own = track.Enter(first.Code, first.Entry);
        var rival = track.Enter(second.Code, second.Entry);
        var calibration = new Calibration(track.Speed, track.Random);
        calibration.Run(own);
        calibration.Run(rival);

        var workloads = own.Counted(startsAnew).Intersect(rival.Counted(startsAnew)).ToList();
        while (workloads.Count > 0)
        {
            own.Rounds.Add(workloads.ToDictionary(workload => workload, workload => BestTurn(own, rival, workload)));
            if (own.Failure is not null || rival.Failure is not null)
                break;

            var ratio = own.Rounds.Count < FewestRounds ? null : QuietTimes.Speedup(own.Rounds, workloads);
            if (ratio is not null && (IsClear(ratio) || clock.Elapsed > course.TimingBudget))
                return ratio;

            own.Renew();
            rival.Renew();
        }

        return null;
    }

    public void Dispose() => track.Dispose();

    private static bool IsClear(Estimate ratio)
    {
        var isWon = ratio.Low > 1 || ratio.High < 1;
        var isTied = ratio.Low > 1 / TiedWithin && ratio.High < TiedWithin;
        return isWon || isTied;
    }

    private Turn BestTurn(Contestant own, Contestant rival, Workload workload)
    {
        var best = new Turn(double.PositiveInfinity, double.PositiveInfinity);
        for (var turn = 0; turn < TurnsInARound; turn++)
        {
            // Equal batches, so that the trip through the pipe weighs the same on both.
            var size = Math.Min(own.BatchSize(workload), rival.BatchSize(workload));
            if (size == 0)
                break;

            var pool = track.Fresh(workload, size);
            best = new(
                Math.Min(best.Own, own.Sample(workload, pool)),
                Math.Min(best.Rival, rival.Sample(workload, pool))
            );
        }

        return best;
    }
}
