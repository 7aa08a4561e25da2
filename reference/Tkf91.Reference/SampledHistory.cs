using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Reading;
using Tkf91.Reference.Trees;

namespace Tkf91.Reference;

/// <summary>One state of an <see cref="AlignmentChain"/>: the births and deaths on every branch.</summary>
public sealed class SampledHistory
{
    internal SampledHistory(SamplingTree tree, Links[][] paths, double logProbability)
    {
        Tree = tree;
        Paths = paths;
        LogProbability = logProbability;
    }

    /// <summary>
    /// The natural logarithm of the probability of the history and the sequences, summed over the ancestors' letters,
    /// with the root of the tree at the longest sequence.
    /// </summary>
    public double LogProbability { get; }

    /// <summary>The letters that were inserted or deleted, on all branches together.</summary>
    public int Indels => Paths.Sum(path => path.Length - path.AsSpan().Count(Links.Match));

    internal SamplingTree Tree { get; }

    /// <summary>By node, that of the branch above it.</summary>
    internal Links[][] Paths { get; }

    /// <summary>The alignment of the leaves, in the form of <see cref="TreeAlignment.Rows"/>.</summary>
    public IReadOnlyDictionary<string, string> Rows() => LeafRows.Named(Tree.Names, HistoryRows.Of(this));
}
