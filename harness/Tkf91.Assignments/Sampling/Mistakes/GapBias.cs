using Tkf91.Assignments.Trees;

namespace Tkf91.Assignments.Sampling.Mistakes;

/// <summary>
/// Finds gaps that are too many, too few, or too far to one side. Most mistakes change the gaps of some input, so this
/// names only a bias that is the same for equal and unequal letters, on short and long branches, and where gaps are
/// likely and where they are not.
/// </summary>
internal static class GapBias
{
    // As z-scores. They change no mark, so the normal approximation will do.
    private const double Clear = 3;
    private const double Contrary = 2.5;
    private const int Times = 2000;

    private const string Advice =
        "whatever the letters and the branches. Check the weights of births and deaths, in the table and in the draw, "
        + "and that no draw is changed or thrown away afterwards.";

    // Matches and gaps are about equally likely in these, so they show the most.
    private static readonly TreeInput[] Balanced =
    [
        Probes.Pair("AAA", "AAA", mu: 1.2, rate: 0.1),
        Probes.Pair("AAA", "CCC", mu: 0.05, rate: 0.003),
    ];

    // Weights that are too sharp or too flat move these two in opposite directions.
    private static readonly TreeInput[] Lopsided =
    [
        Probes.Pair("A", "A", mu: 0.7, rate: 0.1),
        Probes.Pair("A", "C", mu: 0.05, rate: 0.0001),
    ];

    // The model reads the same in both directions, so the gap is as often in the left half as in the right.
    private static readonly TreeInput[] Symmetric =
    [
        Probes.Pair("AAAA", "AAA", mu: 0.2, rate: 0.1),
        Probes.Pair("AAA", "AAAA", mu: 0.2, rate: 0.1),
    ];

    /// <summary>The message of the finding. Null if there is no such bias.</summary>
    public static string? Describe(Probes probes)
    {
        if (probes.Draw(Times, [.. Balanced, .. Lopsided]) is not { } drawn)
            return null;

        var excess = Array.ConvertAll(drawn, ExcessOfColumns);
        bool Leans(int sign) =>
            excess[..Balanced.Length].All(z => sign * z > Clear) && excess.All(z => sign * z > -Contrary);
        if (Leans(1))
            return $"The gaps are biased: the alignments have too many of them, {Advice}";
        if (Leans(-1))
            return $"The gaps are biased: the alignments have too few of them, {Advice}";

        return drawn.All(HasRightLengths) && Side(probes) is { } side
            ? $"The gaps are biased: their number is right, but they lie too far to the {side}. "
                + "Leave each gap where it was drawn, even within a run of equal letters, "
                + "and check the first and the last step."
            : null;
    }

    private static bool HasRightLengths(Probe probe) =>
        Posterior
            .Of(probe.Problem)
            .Compare(probe.Draws)
            .TrueForAll(frequency => frequency.Feature.Kind != FeatureKind.Length || frequency.IsAllowed);

    private static double ExcessOfColumns(Probe probe)
    {
        var alignments = Posterior.Of(probe.Problem).Alignments!;
        var mean = alignments.Sum(item => item.Value * item.Key.Length);
        var variance = alignments.Sum(item => item.Value * Math.Pow(item.Key.Length - mean, 2));
        return (probe.Draws.Average(draw => draw.Length) - mean) / Math.Sqrt(variance / probe.Draws.Count);
    }

    private static string? Side(Probes probes)
    {
        static double LeaningLeft(Probe probe)
        {
            var withOneGap = probe.Draws.FindAll(draw => draw.Length == 4);
            var left = withOneGap.Count(draw => draw.Columns.Take(2).Any(column => column != 0b11));
            return (2 * left - withOneGap.Count) / Math.Sqrt(withOneGap.Count);
        }

        var leanings = probes.Draw(Times, Symmetric)?.Select(LeaningLeft).ToList() ?? [0];
        if (leanings.TrueForAll(z => z > Clear))
            return "left";

        return leanings.TrueForAll(z => z < -Clear) ? "right" : null;
    }
}
