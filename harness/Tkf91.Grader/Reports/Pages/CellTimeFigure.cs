using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using static Tkf91.Grader.Reports.Pages.PlotEdges;

namespace Tkf91.Grader.Reports.Pages;

/// <summary>The time for a cell against length, of each timed entry and of the reference.</summary>
internal sealed record CellTimeFigure(
    IReadOnlyList<Tick> Lengths,
    IReadOnlyList<Tick> Times,
    IReadOnlyList<SpeedLine> Lines,
    IReadOnlyList<FallOffMark> FallOffs
)
{
    /// <summary>Null unless two lengths were timed.</summary>
    public static CellTimeFigure? Of(Report report)
    {
        var timings = NamedTiming.In(report).Where(item => item.Name != OwnCode.Baseline).ToList();
        var lengths = timings.SelectMany(item => item.Timing.Workloads).Select(load => load.Length).Distinct().ToList();
        if (lengths.Count < 2)
            return null;

        var across = new LogAxis(lengths.Min(), lengths.Max(), Left, Right);
        var times = timings.SelectMany(item => item.Timing.Curve()).Select(point => point.Nanoseconds);
        var up = LogAxis.Around([.. times], Bottom, Top);
        PlottedPoint Point(CellTime time)
        {
            var y = up.At(time.Nanoseconds);
            return new(across.At(time.Length), y, y, y);
        }

        FallOffMark Mark(NamedTiming item)
        {
            var point = Point(item.Timing.Curve().First(time => time.Length == item.Timing.SlowFrom));
            return new(item.Name, item.Timing.SlowFrom!.Value, point.X, point.Y);
        }

        return new(
            [.. lengths.Select(length => new Tick(across.At(length), $"{length:N0}"))],
            [.. DecimalTicks(up)],
            [.. timings.Select(item => new SpeedLine(item.Name, [.. item.Timing.Curve().Select(Point)]))],
            [.. timings.Where(item => item.Timing.SlowFrom is not null).Select(Mark)]
        );
    }

    private static IEnumerable<Tick> DecimalTicks(LogAxis axis) =>
        from power in Enumerable.Range(-3, 10)
        from digit in (int[])[1, 3]
        let value = digit * Math.Pow(10, power)
        where value >= axis.Lowest && value <= axis.Highest
        select new Tick(axis.At(value), $"{value:#,0.###}");
}

/// <summary>The length at which an entry has slowed down most.</summary>
internal sealed record FallOffMark(string Name, int Length, double X, double Y);
