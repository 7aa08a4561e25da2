using Tkf91.Grader.Records;

namespace Tkf91.Grader.Timing;

/// <summary>A time for a cell that is clearly higher on the longest inputs than on some shorter ones.</summary>
/// <param name="Curve">From the shortest length up.</param>
/// <param name="Best">Among the lengths that were timed in every round.</param>
/// <param name="Step">The neighbours on the curve between which it slows down most.</param>
internal sealed record FallOff(IReadOnlyList<CellTime> Curve, CellTime Best, (CellTime Fast, CellTime Slow) Step)
{
    private const double SteepRise = 2;

    // A gentler rise must cost as much as a missed cache does. Fast code rises so by merely streaming its matrix.
    private const double GentleRise = 1.4;
    private const double NanosecondsOfAMiss = 2;

    // So many of the single times must show at least this rise. Of the six in three rounds, that is all.
    private const double AgreeingShare = 0.85;
    private const double AgreeingRise = 1.2;

    // A time that grows at least with this power of the length, at every step, comes from more work for a cell.
    private const double PowerOfMoreWork = 0.6;

    private const int MostLengthsBetween = 3;

    public CellTime Last => Curve[^1];

    public double Rise => Last.Nanoseconds / Best.Nanoseconds;

    public bool IsMoreWork =>
        Curve.Count > 2 && Curve.Zip(Curve.Skip(1), PowerOf).All(power => power >= PowerOfMoreWork);

    /// <summary>Null unless nearly every round shows it, on each kind of input.</summary>
    /// <param name="turns">For each round and each kind of input, its times.</param>
    /// <param name="baseline">Its times in the same rounds.</param>
    public static FallOff? In(IReadOnlyList<IReadOnlyList<CellTime>> turns, IReadOnlyList<CellTime> baseline)
    {
        // A slow entry may have run a length on one kind of input only.
        bool IsInEveryTurn(CellTime point) => turns.All(turn => turn.Any(own => own.Length == point.Length));
        var curve = CellTime.Averaged(turns.SelectMany(turn => turn)).FindAll(IsInEveryTurn);
        var best = curve.MinBy(point => point.Nanoseconds)!;
        var last = curve[^1];
        static double At(CellTime point, IReadOnlyList<CellTime> times) =>
            times.First(own => own.Length == point.Length).Nanoseconds;

        // A CPU quota stalls long calls more than short ones, and then the baseline rises too.
        var sharedRise = Math.Max(1, At(last, baseline) / At(best, baseline));
        var ownRise = last.Nanoseconds / best.Nanoseconds / sharedRise;
        var isCostly = last.Nanoseconds - best.Nanoseconds >= NanosecondsOfAMiss;
        var isClear = ownRise >= (isCostly ? GentleRise : SteepRise);
        var agreeing = turns.Count(turn => At(last, turn) >= AgreeingRise * best.Nanoseconds);
        var isRepeated = agreeing >= AgreeingShare * turns.Count;
        return isClear && isRepeated ? new(curve, best, LargestStep(curve, best, last)) : null;
    }

    /// <summary>Lengths that would tell more closely where it falls off, at least a factor of √2 apart.</summary>
    public IEnumerable<int> LengthsBetween()
    {
        var span = (double)Step.Slow.Length / Step.Fast.Length;
        var parts = Math.Min(MostLengthsBetween + 1, (int)(2 * Math.Log2(span)));
        for (var part = 1; part < parts; part++)
            yield return (int)Math.Round(Step.Fast.Length * Math.Pow(span, (double)part / parts) / 10) * 10;
    }

    /// <param name="between">Times at some of <see cref="LengthsBetween"/>.</param>
    public FallOff With(IEnumerable<CellTime> between)
    {
        var curve = Curve.Concat(between).OrderBy(point => point.Length).ToList();
        return new(curve, Best, LargestStep(curve, Step.Fast, Step.Slow));
    }

    private static (CellTime, CellTime) LargestStep(List<CellTime> curve, CellTime from, CellTime to)
    {
        var part = curve.FindAll(point => point.Length >= from.Length && point.Length <= to.Length);
        return part.Zip(part.Skip(1)).MaxBy(step => step.Second.Nanoseconds / step.First.Nanoseconds);
    }

    private static double PowerOf(CellTime from, CellTime to) =>
        Math.Log(to.Nanoseconds / from.Nanoseconds, (double)to.Length / from.Length);
}
