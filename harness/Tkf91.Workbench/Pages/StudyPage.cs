using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Workbench.Analysis;
using Tkf91.Workbench.Sampling;
using Tkf91.Workbench.Studies;

namespace Tkf91.Workbench.Pages;

/// <summary>
/// One HTML file that says which sampler wins where, with a plot of each measure and all its figures.
/// </summary>
internal static class StudyPage
{
    private static readonly Measure[] Measures =
    [
        new(
            "Effective samples a second",
            "How many independent alignments a second of sweeps is worth, by the statistic that mixes most slowly.",
            summary => summary.Speed,
            IsLogarithmic: true
        ),
        new(
            "Seconds to converge",
            "The time of all chains together, from dispersed starts until the diagnostics pass for good.",
            summary => summary.SecondsToConverge,
            IsLogarithmic: true
        ),
        new(
            "Accuracy",
            "The share of the truly homologous pairs of letters that a sample has. "
                + "Chains that have converged sample one posterior, "
                + "so the methods agree here, as far as they converged on the same families.",
            summary => summary.Accuracy
        ),
        new(
            "Error of the posterior",
            "The largest difference between a column's support and its exact probability, where that is affordable.",
            summary => summary.PosteriorError
        ),
        new(
            "Error of the log likelihood",
            "The estimate from the samples less the exact value, where that is affordable.",
            summary => summary.LikelihoodError
        ),
    ];

    public static string Render(IReadOnlyList<TrialResult> results)
    {
        var setups = SetupSummary.Of(results);
        var runs = results.SelectMany(result => result.Runs).ToList();
        var model = new
        {
            Setups = setups.Count,
            Families = results.Count,
            Runs = runs.Count,
            Unconverged = runs.Count(run => !run.Converged),
            results[0].Settings,
            Cpus = results.Select(result => result.Cpu).Distinct(),
            Chains = ChainGroup.UsualCount,
            Diagnostics.EnoughSamples,
            Diagnostics.HighestRHat,
            Diagnostics.LargestDisagreement,
            Methods = StudyPlan.AllMethods.Where(method => runs.Exists(run => run.Method == method)),
            Sets = setups.Select(one => one.Setup.Set).Distinct().Order().Select(set => WinnerGrid(set, setups)),
            Plots = Measures.Select(measure => new
            {
                measure.Title,
                measure.Meaning,
                Plot = StudyPlot.Of(setups, measure.Of, measure.IsLogarithmic),
            }),
            Rows = setups.SelectMany(setup => setup.Methods, (setup, method) => Row(setup.Setup, method)),
        };
        return Templates.RenderOwn(typeof(StudyPage), "study.html", model)!;
    }

    private static object WinnerGrid(int set, List<SetupSummary> setups)
    {
        var lengths = setups.Select(one => one.Setup.Length).Distinct().Order().ToList();
        object Cell(Setup setup) =>
            setups.Find(one => one.Setup == setup) switch
            {
                null => new { IsRun = false },
                { Winner: { } winner } => new
                {
                    IsRun = true,
                    winner.Method,
                    winner.Converged,
                    winner.Runs,
                },
                _ => new { IsRun = true },
            };

        var (rate, lambda, mu) = Setup.ParameterSets[set - 1];
        return new
        {
            Number = set,
            Parameters = $"s = {rate}, λ = {lambda}, μ = {mu}",
            Lengths = lengths,
            Rows = from sequences in setups.Select(one => one.Setup.Sequences).Distinct().Order()
            select new { Sequences = sequences, Cells = lengths.Select(length => Cell(new(sequences, length, set))) },
        };
    }

    private static object Row(Setup setup, MethodSummary summary) =>
        new
        {
            Setup = setup,
            summary.Method,
            summary.Runs,
            summary.Converged,
            Figures = Measures.Select(measure => WithInterval(measure.Of(summary))),
            Estimated = $"{summary.LogLikelihood?.Value:0.00}",
            Exact = $"{summary.ExactLogLikelihood?.Value:0.00}",
        };

    private static object WithInterval(Estimate? estimate)
    {
        static string Short(double value) => Math.Abs(value) < 100 ? Wording.Figure(value, 2) : $"{value:N0}";

        return new
        {
            Value = estimate is null ? "" : Short(estimate.Value),
            Interval = estimate?.Low < estimate?.High ? $"{Short(estimate!.Low)} to {Short(estimate.High)}" : "",
        };
    }

    private sealed record Measure(
        string Title,
        string Meaning,
        Func<MethodSummary, Estimate?> Of,
        bool IsLogarithmic = false
    );
}
