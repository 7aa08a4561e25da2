using System.Runtime.CompilerServices;
using Tkf91.Reference.Likelihoods;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Mcmc.Histories;

/// <summary>
/// The weights of one branch. Given the parent's links, a path has the probability 1 − B, times H for each match, E for
/// each deletion and B for each insertion, times κ = N/(E·B) wherever an insertion follows a deletion.
/// </summary>
internal sealed record Branch(double Match, double Deletion, double Insertion, double AfterDeletion)
{
    /// <summary>No weight is smaller, so every history is possible and a few columns never underflow.</summary>
    public const double LeastWeight = 1e-30;

    public double LogOfStart { get; private init; }

    private double Kept { get; init; } = 1;

    private double Redrawn { get; init; }

    public static Branch Of(EdgeTerms edge)
    {
        static double Floored(WideNumber weight) => Math.Max(weight.ToDouble(), LeastWeight);

        var afterDeletion = edge.Replacement / (edge.Extinction * edge.Birth);
        return new(Floored(edge.Survival), Floored(edge.Extinction), Floored(edge.Birth), Floored(afterDeletion))
        {
            LogOfStart = edge.NoBirth.Log(),
            Kept = edge.Kept.ToDouble(),
            Redrawn = Floored(edge.Redrawn),
        };
    }

    /// <summary>The odds as they are at the other end. F81 is reversible, so either end will do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Odds Carry(in Odds odds) => odds * Kept + Redrawn;

    /// <summary>Of a path that follows no deletion, without the factor for the start.</summary>
    public double LogWeight(ReadOnlySpan<Links> path)
    {
        ReadOnlySpan<Links> replacement = [Links.Deletion, Links.Insertion];
        return path.Count(Links.Match) * Math.Log(Match)
            + path.Count(Links.Deletion) * Math.Log(Deletion)
            + path.Count(Links.Insertion) * Math.Log(Insertion)
            + path.Count(replacement) * Math.Log(AfterDeletion);
    }

    /// <summary>
    /// One step of Felsenstein's pruning: adds what the links at one end know to the links that they are matched to.
    /// Gives the logarithm of the factor by which those matches raise the probability of the letters.
    /// </summary>
    /// <param name="path">Of this branch.</param>
    /// <param name="source">The odds of the links at one end.</param>
    /// <param name="target">Those at the other end.</param>
    /// <param name="targetEnd">Whether the target is the parent or the node.</param>
    /// <param name="pi">The frequencies.</param>
    public double Pass(ReadOnlySpan<Links> path, ReadOnlySpan<Odds> source, Span<Odds> target, Links targetEnd, Odds pi)
    {
        var (from, to) = (0, 0);
        var (logarithm, product) = (0.0, 1.0);
        foreach (var column in path)
        {
            if (column == Links.Match)
            {
                var joint = target[to] * Carry(source[from]);
                var mean = joint.Dot(pi);
                target[to] = joint * (1 / mean);
                product *= mean;
                if (product is < 1e-100 or > 1e100)
                    (logarithm, product) = (logarithm + Math.Log(product), 1);
            }

            to += column.HasAny(targetEnd) ? 1 : 0;
            from += column == targetEnd ? 0 : 1;
        }

        return logarithm + Math.Log(product);
    }
}
