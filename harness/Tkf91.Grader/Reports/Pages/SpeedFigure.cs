using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using static Tkf91.Grader.Reports.Pages.PlotEdges;

namespace Tkf91.Grader.Reports.Pages;

/// <param name="Low">With <paramref name="High"/>, the ends of the interval along the value's axis.</param>
internal sealed record PlottedPoint(double X, double Y, double Low, double High);

internal sealed record SpeedLine(string Name, IReadOnlyList<PlottedPoint> Points);

internal sealed record SpeedPanel(string Title, IReadOnlyList<SpeedLine> Lines);

/// <summary>Speed-up against length, with one panel for related sequences and one for unrelated.</summary>
internal sealed record SpeedFigure(
    IReadOnlyList<Tick> Lengths,
    IReadOnlyList<Tick> Speedups,
    IReadOnlyList<SpeedPanel> Panels,
    IReadOnlyList<NamedTiming> Timings
)
{
    // Keeps the intervals of lines that run together apart.
    private const double Stagger = 5;

    public static SpeedFigure? Of(Report report)
    {
        var timings = NamedTiming.In(report);
        if (timings.Count == 0)
            return null;

        var lengths = report.Baseline!.Workloads.Select(workload => workload.Length).Distinct().ToList();
        var across =
            lengths.Count > 1
                ? new(lengths.Min(), lengths.Max(), Left, Right)
                : LogAxis.Around([lengths[0]], Left, Right);
        var speedups = timings.SelectMany(item => item.Timing.Workloads).Select(load => load.Speedup.Value);
        var up = LogAxis.Around([.. speedups], Bottom, Top);

        PlottedPoint Point(WorkloadTiming load, int line)
        {
            var x = across.At(load.Length) + (line - timings.Count / 2) * Stagger;
            return new(x, up.At(load.Speedup.Value), up.At(load.Speedup.Low), up.At(load.Speedup.High));
        }

        SpeedLine Line(int line, bool related)
        {
            var loads = timings[line].Timing.Workloads.Where(load => load.Related == related);
            return new(timings[line].Name, [.. loads.Select(load => Point(load, line))]);
        }

        SpeedPanel Panel(string title, bool related) =>
            new(title, [.. timings.Select((_, line) => Line(line, related))]);

        SpeedPanel[] panels = [Panel("Related sequences", related: true), Panel("Unrelated sequences", related: false)];
        return new(
            [.. lengths.Select(length => new Tick(across.At(length), $"{length:N0}"))],
            [.. up.Ticks()],
            [.. panels.Where(panel => panel.Lines[0].Points.Count > 0)],
            timings
        );
    }
}

internal sealed record NamedTiming(string Name, TimingResult Timing)
{
    /// <summary>The baseline, the timed entries and the reference. Empty if no entry was timed.</summary>
    public static IReadOnlyList<NamedTiming> In(Report report)
    {
        var timed = report.Entries.Where(entry => entry.Timing is not null).ToList();
        if (timed.Count == 0)
            return [];

        var entries = timed.Select(entry => new NamedTiming(entry.Name, entry.Timing!));
        return [new(OwnCode.Baseline, report.Baseline!), .. entries, new(OwnCode.Reference, report.Reference!)];
    }
}
