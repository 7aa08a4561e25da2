using System.Diagnostics;
using Bogus;
using Tkf91.Grader.Records;
using Tkf91.Grader.Seam;

namespace Tkf91.Grader.Timing;

/// <summary>Narrows down where entries slow down, once the race is over and while their processes are warm.</summary>
internal sealed class FallOffSearch(Speed speed, Randomizer random)
{
    private const double BatchNanoseconds = 8e6;

    // For all entries together.
    private static readonly TimeSpan Budget = TimeSpan.FromMilliseconds(250);

    private readonly Stopwatch spent = new();

    /// <summary>Null if the rounds show none.</summary>
    public FallOff? Of(Contestant one)
    {
        try
        {
            return Search(one);
        }
        catch (Exception)
        {
            // The mark is settled, and a note must not turn it into a harness error.
            return null;
        }
    }

    private FallOff? Search(Contestant one)
    {
        var baseline = CellTime.Averaged(TurnsOf(one, times => times.Rival).SelectMany(turn => turn));
        if (FallOff.In(TurnsOf(one, times => times.Own), baseline) is not { } fall)
            return null;

        spent.Start();
        var located = fall.With([.. TimesBetween(one, fall)]);
        spent.Stop();
        return located.IsMoreWork ? null : located;
    }

    private static List<IReadOnlyList<CellTime>> TurnsOf(Contestant one, Func<Turn, double> seconds)
    {
        var turns =
            from round in one.Rounds
            from kind in round.GroupBy(timed => timed.Key.Related)
            select kind.Select(timed => new CellTime(timed.Key.Length, 1e9 * seconds(timed.Value))).ToList();
        return [.. turns];
    }

    private IEnumerable<CellTime> TimesBetween(Contestant one, FallOff fall)
    {
        foreach (var length in fall.LengthsBetween())
        {
            var batches = speed.KindsAt(length).ConvertAll(kind => Batch(kind, fall.Best));
            var cells = batches.SelectMany(batch => batch).Sum(problem => problem.Cells);
            var likely = TimeSpan.FromSeconds(cells * fall.Step.Slow.Nanoseconds / 1e9);
            if (spent.Elapsed + likely > Budget)
                yield break;

            var times = batches.Select(one.TimeUnjudged).TakeWhile(time => time is not null).ToList();
            if (times.Count < batches.Count)
                yield break;

            yield return CellTime.Averaged(times.Select(seconds => new CellTime(length, 1e9 * seconds!.Value)))[0];
        }
    }

    private List<Problem> Batch(Workload workload, CellTime pace)
    {
        var first = workload.Next(random);
        var further = (int)(BatchNanoseconds / (first.Cells * pace.Nanoseconds));
        return [first, .. Enumerable.Range(0, further).Select(_ => workload.Next(random))];
    }
}
