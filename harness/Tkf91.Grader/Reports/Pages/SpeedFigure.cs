using Tkf91.Grader.Common;
using Tkf91.Grader.Records;

namespace Tkf91.Grader.Reports.Pages;

/// <summary>Places values on an axis on which equal ratios are equal distances.</summary>
internal sealed record LogAxis(double Lowest, double Highest, double From, double To)
{
    /// <summary>From a power of two to a power of two, with room around the values.</summary>
    public static LogAxis Around(IReadOnlyCollection<double> values, double from, double to) =>
        new(
            Math.Pow(2, Math.Floor(Math.Log2(values.Min() / 1.2))),
            Math.Pow(2, Math.Ceiling(Math.Log2(values.Max() * 1.2))),
            from,
            to
        );

    public double At(double value) =>
        Math.Round(From + (To - From) * Math.Clamp(Math.Log(value / Lowest) / Math.Log(Highest / Lowest), 0, 1), 1);

    public IEnumerable<Tick> Ticks() =>
        Enumerable
            .Range(-12, 25)
            .Select(power => Math.Pow(4, power))
            .Where(value => value >= Lowest && value <= Highest)
            .Select(value => new Tick(At(value), value < 1 ? $"1/{1 / value}" : $"{value}×"));
}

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
    // The plot's edges in the template's view box.
    private const double Left = 64,
        Right = 316,
        Top = 12,
        Bottom = 192;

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
        var up = LogAxis.Around(
            [.. timings.SelectMany(item => item.Timing.Workloads).Select(load => load.Speedup.Value)],
            Bottom,
            Top
        );
        SpeedPanel Panel(string title, bool related) =>
            new(
                title,
                [
                    .. timings.Select(
                        (item, index) =>
                            new SpeedLine(
                                item.Name,
                                [
                                    .. item
                                        .Timing.Workloads.Where(load => load.Related == related)
                                        .Select(load => new PlottedPoint(
                                            across.At(load.Length) + (index - timings.Count / 2) * Stagger,
                                            up.At(load.Speedup.Value),
                                            up.At(load.Speedup.Low),
                                            up.At(load.Speedup.High)
                                        )),
                                ]
                            )
                    ),
                ]
            );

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
    public static IReadOnlyList<NamedTiming> In(Report report) =>
        report.Entries.Any(entry => entry.Timing is not null)
            ?
            [
                new(OwnCode.Baseline, report.Baseline!),
                .. report
                    .Entries.Where(entry => entry.Timing is not null)
                    .Select(entry => new NamedTiming(entry.Name, entry.Timing!)),
                new(OwnCode.Reference, report.Reference!),
            ]
            : [];
}
