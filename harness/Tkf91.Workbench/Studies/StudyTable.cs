using System.Globalization;
using CsvHelper;
using Tkf91.Grader.Common;

namespace Tkf91.Workbench.Studies;

/// <summary>A study as CSV, with one line for each run.</summary>
internal static class StudyTable
{
    public static string Of(IEnumerable<TrialResult> results)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, CultureInfo.InvariantCulture);
        csv.WriteRecords(results.SelectMany(result => result.Runs, Line));
        return text.ToString();
    }

    private static object Line(TrialResult result, RunResult run)
    {
        static double? Rounded(double? value) => value is { } number ? Math.Round(number, 4) : null;

        var setup = result.Trial.Setup;
        var (rate, lambda, mu) = setup.Parameters();
        return new
        {
            sequences = setup.Sequences,
            length = setup.Length,
            set = setup.Set,
            rate,
            lambda,
            mu,
            repeat = result.Trial.Repeat,
            method = Spelling.Kebab(run.Method),
            converged = run.Converged ? "true" : "false",
            sweeps = run.Sweeps,
            seconds = Rounded(run.Seconds),
            secondsToConverge = Rounded(run.SecondsToConverge),
            effectiveSamples = Rounded(run.EffectiveSamples),
            effectiveSamplesPerSecond = Rounded(run.EffectiveSamplesPerSecond),
            rHat = Rounded(run.RHat),
            disagreement = Rounded(run.Disagreement),
            accuracy = Rounded(run.Accuracy),
            posteriorError = Rounded(run.PosteriorError),
            logLikelihood = Rounded(run.LogLikelihood),
            exactLogLikelihood = Rounded(result.ExactLogLikelihood),
            cpu = result.Cpu,
            formatVersion = TrialResult.Version,
        };
    }
}
