using Bogus;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Timing;

/// <summary>Warms a contestant up, and finds out which workloads it can run, and in what batches.</summary>
internal sealed class Calibration(Speed speed, Randomizer random)
{
    // A call that takes longer than this would use up the budget alone.
    private const double LongestCallSeconds = 0.7;

    // A time for a cell that is at most this share of the last one is still mostly start-up.
    private const double ClearlyFalling = 0.7;

    public void Run(Contestant one)
    {
        var known = speed.Workloads[0];
        var perCell = 0.0;
        foreach (var workload in speed.Workloads)
        {
            var isNewLength = workload.Length > known.Length;
            if (one.Failure is not null || (isNewLength && !one.IsOurs && !CanAfford(one, workload, known, perCell)))
                return;

            // One long call of the last length has touched the memory, and no further length hangs on its time.
            if (!isNewLength && workload.Length == speed.Workloads[^1].Length && one.BatchSize(known) == 1)
                one.TakeSingly(workload);
            else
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
}
