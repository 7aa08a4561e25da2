using Tkf91.Grader.Common;

namespace Tkf91.Workbench.Studies;

/// <summary>How long trials will take on one core.</summary>
internal static class Duration
{
    // Beside the sweeps: the diagnostics and the accuracy.
    private const double Overhead = 1.3;

    /// <summary>A rough fit to whole studies. A run that converges ends early, and small ones do so at once.</summary>
    public static double Likely(Trial trial, int methods, StudySettings settings)
    {
        var (sequences, length, set) = trial.Setup;
        var toConverge = 3e-4 * length * Math.Pow(sequences - 1, 2);
        var ofRuns = Overhead * methods * Math.Min(settings.Seconds, toConverge);

        // The exact posterior takes the longest where it is flat.
        var hasExactAnswers = GoldStandard.IsAffordable(sequences, Math.Pow(length + 1, sequences));
        var ofExactAnswers = hasExactAnswers ? Math.Min(15, 2e-6 * length * Math.Pow(sequences * set, 4)) : 0;
        return ofRuns + ofExactAnswers;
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
