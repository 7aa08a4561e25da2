using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Workbench.Studies;

namespace Tkf91.Workbench.Pages;

/// <summary>
/// One measure against the number of sequences, in a panel for each length and set of parameters. All panels share
/// their axes. Under each, a cross marks a method that never converged there.
/// </summary>
internal sealed class StudyPlot
{
    private const double Left = 48;
    private const double Right = 228;
    private const double Top = 8;
    private const double Bottom = 118;

    // Between the methods at one number of sequences, so that their intervals do not hide one another.
    private const double Offset = 4;

    private readonly List<SetupSummary> setups;
    private readonly Func<MethodSummary, Estimate?> measure;
    private readonly List<int> sequenceCounts;
    private readonly ValueAxis axis;

    private StudyPlot(List<SetupSummary> setups, Func<MethodSummary, Estimate?> measure, bool isLogarithmic)
    {
        this.setups = setups;
        this.measure = measure;
        sequenceCounts = [.. setups.Select(one => one.Setup.Sequences).Distinct().Order()];
        var values = setups.SelectMany(one => one.Methods).Select(measure).OfType<Estimate>();
        axis = ValueAxis.Around([.. values.Select(estimate => estimate.Value)], isLogarithmic, Bottom, Top);
    }

    /// <summary>What the template draws. Null if nothing was measured.</summary>
    public static object? Of(List<SetupSummary> setups, Func<MethodSummary, Estimate?> measure, bool isLogarithmic)
    {
        var isMeasured = setups.SelectMany(one => one.Methods).Any(method => measure(method) is not null);
        return isMeasured ? new StudyPlot(setups, measure, isLogarithmic).Model() : null;
    }

    private object Model() =>
        new
        {
            Across = sequenceCounts.Select(count => new Tick(X(count), $"{count}")),
            Up = axis.Ticks(),
            Panels = setups
                .GroupBy(one => (one.Setup.Length, one.Setup.Set))
                .OrderBy(panel => panel.Key)
                .Select(panel => new
                {
                    panel.Key.Length,
                    panel.Key.Set,
                    Lines = StudyPlan.AllMethods.Select(method => Line(method, panel)),
                }),
        };

    private object Line(Sampler method, IEnumerable<SetupSummary> panel)
    {
        var shift = Offset * (StudyPlan.AllMethods.IndexOf(method) - 1.5);
        var places = (
            from setup in panel
            from summary in setup.Methods
            where summary.Method == method
            select (X: X(setup.Setup.Sequences) + shift, Summary: summary, Estimate: measure(summary))
        ).ToList();
        var points =
            from place in places
            where place.Estimate is not null
            select new
            {
                place.X,
                Y = axis.At(place.Estimate!.Value),
                Low = axis.At(place.Estimate.Low),
                High = axis.At(place.Estimate.High),
                IsPartial = place.Summary.Converged < place.Summary.Runs,
            };
        var failures = places.Where(place => place.Summary.Converged == 0).Select(place => place.X);
        return new
        {
            Method = method,
            Points = points,
            Failures = failures,
        };
    }

    private double X(int sequences) =>
        Math.Round(Left + (Right - Left) * (sequenceCounts.IndexOf(sequences) + 0.5) / sequenceCounts.Count, 1);
}
