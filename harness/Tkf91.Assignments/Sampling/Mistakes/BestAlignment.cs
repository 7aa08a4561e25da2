using Bogus;
using Tkf91.Assignments.Trees;
using Tkf91.Reference.Model;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Assignments.Sampling.Mistakes;

/// <summary>
/// Tells the best alignment from one fixed draw. In these pairs each column of the best one is the likeliest by far, so
/// Viterbi's path and a greedy one agree wherever the root is. Yet they have so many columns that a draw hardly ever
/// gets them all.
/// </summary>
internal static class BestAlignment
{
    public const int Long = 48;

    private const int Short = 20;
    private const int Pairs = 8;

    public static TreeInput[] Inputs(int length) =>
        [.. Enumerable.Range(1, Pairs).Select(seed => WithTwoGaps(new(seed), length))];

    /// <summary>Null if the entry cannot take even the shorter pairs, which are still longer than any case.</summary>
    public static bool? IsAlwaysGiven(Probes probes) => IsGiven(probes, Long) ?? IsGiven(probes, Short);

    private static bool? IsGiven(Probes probes, int length)
    {
        static bool IsBest(Probe probe)
        {
            var best = ChainAligner.Best(probe.Family, default).Rows;
            return probe.Draws[0].Rows(probe.Family) == string.Join(Feature.BetweenRows, best.Values);
        }

        return probes.Draw(times: 1, Inputs(length)) is { } answers ? 4 * answers.Count(IsBest) >= 3 * Pairs : null;
    }

    // No letter is like one of the two before it, so a gap has only one good place.
    private static TreeInput WithTwoGaps(Randomizer random, int length)
    {
        var letters = "";
        while (letters.Length < length)
            letters += random.ArrayElement([.. Dna.Letters.Except(letters.TakeLast(2))]);

        var a = letters.Remove(random.Int(length / 6, length / 3), 1);
        var b = letters.Remove(random.Int(2 * length / 3, 5 * length / 6), 1);
        return Probes.Pair(a, b, mu: 0.55, rate: 0.1);
    }
}
