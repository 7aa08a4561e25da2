using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>Links of some of a node's neighbours that stay in one column.</summary>
/// <param name="Links">Those neighbours.</param>
/// <param name="Odds">Of them all together, at the node.</param>
internal readonly record struct Bead(Links Links, Odds Odds);

/// <summary>
/// What a <see cref="StarTable"/> aligns: up to three strings of beads, of which no two share a neighbour. With a
/// string for each neighbour all three branches are free, and with one for all of them only the node's own links are.
/// </summary>
internal readonly ref struct StarStretch(StarWeights weights)
{
    public StarWeights Weights { get; } = weights;

    public ReadOnlySpan<Bead> Outer { get; init; }

    public ReadOnlySpan<Bead> Middle { get; init; }

    public ReadOnlySpan<Bead> Inner { get; init; }

    public required StarState Start { get; init; }

    /// <summary>The weight of ending in each state.</summary>
    public required ByState End { get; init; }
}
