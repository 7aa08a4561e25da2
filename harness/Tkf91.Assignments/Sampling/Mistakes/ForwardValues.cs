using Tkf91.Assignments.Trees;

namespace Tkf91.Assignments.Sampling.Mistakes;

/// <summary>
/// Finds a walk through a right table that leaves out the weights of its steps. What that does depends on the table:
/// its values either lack the weight of the step that is being chosen, or lack only that of the transition after it.
/// </summary>
internal static class ForwardValues
{
    // In units of Frequency.Surprise: what chance gives a right guess, and what it never does.
    private const double Fits = 11;
    private const double IsRuledOut = 25;

    public static bool DecideAlone(Probes probes) => TakesGapsForFree(probes) || ForgetsWhatFollows(probes);

    // One letter against three needs two gaps, and the three places for them are equally likely. But where gaps are
    // rare, a step that takes one without paying for it leads to a far larger value, so the walk takes both at once.
    // Gaps that are pushed to one side on purpose go there even when they are not rare.
    private static bool TakesGapsForFree(Probes probes)
    {
        static TreeInput[] BothWays(double mu) => [Probes.Pair("ACT", "G", mu, 1), Probes.Pair("G", "ACT", mu, 1)];
        static bool IsAlways(Probe probe, int place) => probe.ShareOf(draw => HasMatchAt(draw, place)) > 0.95;
        static bool IsEverInTheMiddle(Probe probe) => probe.Draws.Exists(draw => HasMatchAt(draw, 1));

        return probes.Draw(times: 300, [.. BothWays(mu: 1e-4), .. BothWays(mu: 0.5)]) is { } drawn
            && drawn[..2]
                .Zip(drawn[2..], (rare, common) =>
                    (IsAlways(rare, 0) || IsAlways(rare, 2)) && IsEverInTheMiddle(common)
                )
                .Contains(true)
            && LooksAhead(probes);
    }

    // A walk by the weights alone, without the table, also has its gaps at one end. But where it must take a gap before
    // the only match, it cannot know in which sequence.
    private static bool LooksAhead(Probes probes) =>
        probes.Draw(
            times: 100,
            Probes.Pair("CAC", "A", mu: 1e-3, rate: 1e-8),
            Probes.Pair("A", "CAC", mu: 1e-3, rate: 1e-8)
        )
            is { } drawn
        && drawn.All(probe => probe.ShareOf(draw => HasMatchAt(draw, 1)) > 0.85);

    private static bool HasMatchAt(Homology draw, int place) =>
        draw.Length == 3 && draw.Columns.ElementAt(place) == 0b11;

    // With the root at a leaf, every chain has the same three states, so the wrong walk can be worked out exactly.
    // It matters only on a long branch, which tells it from a bias in all gaps.
    private static bool ForgetsWhatFollows(Probes probes)
    {
        const string RootAtALeaf = "(a:1e-7,b:1);";
        var drawn = probes.Draw(
            times: 1500,
            Probes.Pair("AAA", "AAA", mu: 1.6, rate: 0.1, RootAtALeaf),
            Probes.Pair("AAAA", "AA", mu: 2.5, rate: 0.1, RootAtALeaf),
            Probes.Pair("AA", "AAAA", mu: 2.5, rate: 0.1, RootAtALeaf),
            Probes.Pair("AA", "CC", mu: 0.05, rate: 0.003, RootAtALeaf)
        );
        if (drawn is null)
            return false;

        double Misfit(Func<Probe, Posterior> guess) =>
            drawn.Max(probe => guess(probe).Compare(probe.Draws).Max(frequency => frequency.Surprise));

        return Misfit(probe => Posterior.Of(probe.Problem)) > IsRuledOut
            && BlindWalk.All.Any(walk => Misfit(probe => walk.On(probe.Family)) < Fits);
    }
}
