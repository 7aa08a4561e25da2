using Tkf91.Grader.Profiling.Meter;
using Tkf91.Grader.Profiling.Places;

namespace Tkf91.Grader.Profiling.Notes;

/// <summary>Says what an entry would gain if it spent no time in some libraries.</summary>
internal static class TimeShare
{
    private const int FewestSamples = 30;

    // Outside these, a hundred samples cannot tell one share from another.
    private const double Least = 0.05;
    private const double Most = 0.9;

    /// <param name="where">The libraries in words.</param>
    public static string Gain(IReadOnlyList<Sample> samples, string where, params string[] libraries)
    {
        var own = samples.Where(sample => !sample.IsIn(MeteredSession.LibraryName)).ToList();
        if (own.Count < FewestSamples)
            return "What that costs could not be measured here.";

        var share = (double)own.Count(sample => sample.IsIn(libraries)) / own.Count;
        if (share < Least)
            return $"Under {100 * Least:0}% of its time is spent in {where} itself.";

        var gain = share > Most ? $"over {1 / (1 - Most):0}" : $"about {1 / (1 - share):0.0}";
        return $"It spends {100 * share:0}% of its time in {where}, and without that would be {gain} times as fast.";
    }
}
