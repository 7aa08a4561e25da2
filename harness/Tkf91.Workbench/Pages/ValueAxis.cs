using Tkf91.Grader.Common;

namespace Tkf91.Workbench.Pages;

/// <summary>An axis with round ends. A logarithmic one counts in powers of ten.</summary>
internal sealed record ValueAxis(double Lowest, double Highest, double Step, bool IsLogarithmic, double From, double To)
{
    private const int MostSteps = 5;

    public static ValueAxis Around(IReadOnlyList<double> values, bool isLogarithmic, double from, double to)
    {
        // A plain axis always shows 0.
        var scaled = isLogarithmic ? values.Select(Math.Log10).ToList() : [.. values, 0];
        var range = Math.Max(scaled.Max() - scaled.Min(), 1e-3);
        var step = isLogarithmic ? 1 : RoundStep(range / MostSteps);
        var lowest = Math.Floor(scaled.Min() / step) * step;
        var highest = Math.Max(Math.Ceiling(scaled.Max() / step) * step, lowest + step);
        return new(lowest, highest, step, isLogarithmic, from, to);
    }

    public double At(double value) => Place(IsLogarithmic ? Math.Log10(value) : value);

    public IEnumerable<Tick> Ticks() =>
        from index in Enumerable.Range(0, (int)Math.Round((Highest - Lowest) / Step) + 1)
        let scaled = Lowest + index * Step
        let value = IsLogarithmic ? Math.Pow(10, scaled) : Math.Round(scaled, 9) + 0.0
        select new Tick(Place(scaled), $"{value:#,0.#####}");

    private static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * Array.Find([1, 2, 5, 10], digit => digit * power >= least);
    }

    private double Place(double scaled) =>
        Math.Round(From + (To - From) * Math.Clamp((scaled - Lowest) / (Highest - Lowest), 0, 1), 1);
}
