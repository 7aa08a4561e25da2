using System.Numerics;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Reference.Mcmc.Reading;

/// <summary>The posterior probability of every column, by the exact method, which samplers are held against.</summary>
internal sealed class ExactSupport
{
    private const double Negligible = 1e-9;

    private readonly Family family;
    private readonly Dictionary<ulong, double> byKey = [];

    public ExactSupport(Family family, TreeOptions options = default)
    {
        this.family = family;
        LogLikelihood = new ColumnPosterior(family, options).Tell(Add);
    }

    /// <summary>By <see cref="ColumnKeys"/>.</summary>
    public IReadOnlyDictionary<ulong, double> ByKey => byKey;

    /// <summary>Of the histories that it counts, which in a band are not all.</summary>
    public double LogLikelihood { get; }

    private void Add(ReadOnlySpan<int> left, int leaves, double probability)
    {
        if (probability < Negligible)
            return;

        var key = 0UL;
        for (var rest = leaves; rest != 0; rest &= rest - 1)
        {
            var leaf = BitOperations.TrailingZeroCount(rest);
            key += ColumnKeys.OfLetter(leaf, family.Sequences[leaf].Length - left[leaf]);
        }

        byKey[key] = byKey.GetValueOrDefault(key) + probability;
    }
}
