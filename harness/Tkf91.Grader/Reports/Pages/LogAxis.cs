using Tkf91.Grader.Common;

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
