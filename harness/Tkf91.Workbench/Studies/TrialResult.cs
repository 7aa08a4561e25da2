using Tkf91.Reference;

namespace Tkf91.Workbench.Studies;

/// <summary>What was measured on one simulated family.</summary>
/// <param name="ExactLogLikelihood">Null where it is not affordable.</param>
internal sealed record TrialResult(
    Trial Trial,
    StudySettings Settings,
    string Cpu,
    double? ExactLogLikelihood,
    IReadOnlyList<RunResult> Runs
)
{
    public const int Version = 1;

    public int FormatVersion { get; init; } = Version;
}

/// <summary>
/// One method's run. All but its seconds are of its second half. A figure is null if the run was too short.
/// </summary>
/// <param name="Sweeps">Of each chain.</param>
/// <param name="Seconds">Spent on sweeps, in all chains together.</param>
internal sealed record RunResult(Sampler Method, long Sweeps, double Seconds, bool Converged)
{
    /// <summary>Null unless it converged.</summary>
    public double? SecondsToConverge { get; init; }

    public double? EffectiveSamples { get; init; }

    public double? EffectiveSamplesPerSecond { get; init; }

    public double? RHat { get; init; }

    public double? Disagreement { get; init; }

    /// <summary>The share of the truly homologous pairs of letters that a sample has, on average.</summary>
    public double? Accuracy { get; init; }

    /// <summary>The largest error in the support of any column, where the exact posterior is affordable.</summary>
    public double? PosteriorError { get; init; }

    /// <summary>From the samples, where there is an exact one to compare.</summary>
    public double? LogLikelihood { get; init; }
}
