using Tkf91.Grader.Common;

namespace Tkf91.Workbench.Studies;

/// <summary>How long trials will take on one core.</summary>
internal static class Duration
{
    // Beside the sweeps: the diagnostics, the accuracy and the exact answers.
    private const double Overhead = 1.3;

    /// <summary>A rough fit to whole studies. A run that converges ends early, and small ones do so at once.</summary>
    public static double Likely(Trial trial, int methods, StudySettings settings)
    {
        var (sequences, length, _) = trial.Setup;
        var toConverge = 3e-4 * length * Math.Pow(sequences - 1, 2);
        return Overhead * methods * Math.Min(settings.Seconds, toConverge);
    }

    public static string InWords(double seconds) =>
        seconds switch
        {
            < 90 => Spelling.Count((long)Math.Ceiling(seconds), "second"),
            < 90 * 60 => Spelling.Count((long)Math.Round(seconds / 60), "minute"),
            < 48 * 3600 => Spelling.Count((long)Math.Round(seconds / 3600), "hour"),
            _ => Spelling.Count((long)Math.Round(seconds / 86400), "day"),
        };
}
