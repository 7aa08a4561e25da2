using Tkf91.Reference;
using Tkf91.Reference.Mcmc.Reading;

namespace Tkf91.Workbench.Studies;

/// <summary>
/// Estimates the summed likelihood from samples alone. For any set of histories,
///   likelihood = (their summed probability) / (their share of the posterior).
/// The set is all that can be joined from the fragments of half of the chains. Its sum is exact, and the other chains
/// tell its share.
/// </summary>
internal static class FragmentEstimate
{
    /// <summary>
    /// The natural logarithm, with each half in each role. It is not finite if they share too little.
    /// </summary>
    /// <param name="chains">The samples of at least two chains.</param>
    public static (double, double) BothWays(IReadOnlyList<IReadOnlyList<SampledHistory>> chains)
    {
        var cut = chains.Select(chain => chain.Select(Fragments.Of).ToList()).ToList();
        var first = cut.Take(cut.Count / 2).SelectMany(chain => chain).ToList();
        var second = cut.Skip(cut.Count / 2).SelectMany(chain => chain).ToList();

        var fixedPart = chains[0][0].Tree.LogOfFixedPart;
        return (fixedPart + LogRatio(first, second), fixedPart + LogRatio(second, first));
    }

    // Both go forward one link of the root at a time, by the letters that are used up. Given those, what follows is
    // independent of what came before. So the judges can pool there, though hardly any stays in the set throughout.
    private static double LogRatio(List<Fragment[]> builders, List<Fragment[]> judges)
    {
        var sums = new Dictionary<ulong, double> { [0] = 1 };
        var shares = new Dictionary<ulong, double> { [0] = 1 };
        var logarithm = 0.0;
        for (var link = 0; link < builders[0].Length; link++)
        {
            var known = builders.Select(sample => sample[link]).DistinctBy(one => one.Key).ToDictionary(one => one.Key);
            var heaviest = known.Values.Max(fragment => fragment.LogWeight);
            sums = known
                .Values.GroupBy(one => one.To, one => sums[one.From] * Math.Exp(one.LogWeight - heaviest))
                .ToDictionary(group => group.Key, group => group.Sum());
            shares = judges
                .Select(sample => sample[link])
                .GroupBy(one => one.To, one => known.ContainsKey(one.Key) ? shares[one.From] : 0)
                .ToDictionary(group => group.Key, group => group.Average());

            var logOfSums = heaviest + Rescale(sums);
            var logOfShares = Rescale(shares);
            logarithm += logOfSums - logOfShares;
        }

        return logarithm;
    }

    /// <summary>Makes the largest value 1, and gives the logarithm of what it was.</summary>
    private static double Rescale(Dictionary<ulong, double> values)
    {
        var largest = values.Values.Max();
        foreach (var key in values.Keys.ToList())
            values[key] /= largest;
        return Math.Log(largest);
    }
}
