using Tkf91.Grader.Records;
using Tkf91.Grader.Timing;

namespace Tkf91.Grader.Profiling.Notes;

/// <summary>Tells at which size an entry's time for a cell rises.</summary>
internal static class CacheNote
{
    public static Finding Of(FallOff fall)
    {
        var message =
            $"It slows down most between {fall.Step.Fast.Length:N0} and {fall.Step.Slow.Length:N0} letters, "
            + $"as code does whose data outgrows a cache: a cell takes {fall.Best.Nanoseconds:0.0#} ns "
            + $"at {fall.Best.Length:N0} letters and {fall.Last.Nanoseconds:0.0#} ns at {fall.Last.Length:N0}. "
            + $"At its best pace it would be {fall.Rise:0.0} times as fast there. "
            + "Keep less for each cell, and go through memory in the order in which it is stored.";
        string Line(string name, Func<CellTime, string> value) =>
            $"{name, -12}{string.Concat(fall.Curve.Select(point => $"{value(point), 8}"))}";

        var lengths = Line("Letters", point => $"{point.Length:N0}");
        var times = Line("ns a cell", point => $"{point.Nanoseconds:0.00}");
        return Finding.Note("slow-cache", message) with { Detail = $"{lengths}\n{times}" };
    }
}
