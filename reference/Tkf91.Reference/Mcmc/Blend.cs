using Tkf91.Reference.Mcmc.Moves;

namespace Tkf91.Reference.Mcmc;

/// <summary>The moves of a sampler. The widths are those that gave it the most effective samples a second.</summary>
internal sealed record Blend
{
    /// <summary>Every sampler but the window's needs it for a branch between two known sequences.</summary>
    public Dose Edge { get; init; } = new(0, 24);

    public Dose Ancestor { get; init; }

    public Dose Neighbour { get; init; }

    public Dose Node { get; init; }

    public Dose Window { get; init; }

    /// <summary>Whether a window is due in every sweep where nothing else can move an ancestor.</summary>
    public bool LoosensTightBranches => Window.Share > 0;

    /// <summary>False is a mistake, with which a test shows that it would notice one.</summary>
    public bool HasSilentLinks { get; init; } = true;

    /// <summary>Lets such a test put a wrong rule in place of that of Metropolis and Hastings.</summary>
    public Acceptance? WindowRule { get; init; }

    public static Blend Of(Sampler sampler) =>
        sampler switch
        {
            Sampler.Edge => new() { Edge = new(1, 24), Ancestor = new(1, 48) },
            Sampler.Node => new() { Node = new(1, 6) },
            Sampler.Window => new() { Window = new(1, 24) },
            Sampler.Mixed => new()
            {
                Edge = new(1, 30, EvenShare: 0.3),
                Neighbour = new(1, 8, EvenShare: 0.1),
                Window = new(0.02, 24),
            },
            _ => throw new Tkf91InputException(
                $"sampler {(int)sampler} does not exist; use Mixed, Edge, Node or Window."
            ),
        };
}
