using Tkf91.Reference.Numerics;
using Tkf91.Reference.Trees;
using Tkf91.Reference.Trees.Cells;
using Tkf91.Reference.Trees.Chain;

namespace Tkf91.Assignments.Trees.Mistakes;

/// <summary>A way to start a history that leaves out some of what the immortal link does.</summary>
/// <param name="Message">Null for the right start.</param>
/// <param name="Inserts">Whether letters may be born to the left of all that descends from the root.</param>
/// <param name="Omitted">The factor that is left out.</param>
internal sealed record StartMistake(string? Message, bool Inserts, Func<EvolvingTree, WideNumber> Omitted)
{
    private const string Factor =
        "Each branch has one, which ends its insertions with the factor 1 − B, even if it makes none.";
    private const string Insertions = "It starts on every branch, and can insert letters to the left of all others.";

    public static StartMistake None { get; } = new(null, Inserts: true, _ => WideNumber.One);

    public static IReadOnlyList<StartMistake> All { get; } =
    [
        None,
        new(
            $"The immortal link is missing. {Insertions} It then stops, with the factor 1 − B for each branch.",
            Inserts: false,
            tree => tree.NoBirths
        ),
        new($"The immortal link never gives birth. {Insertions}", Inserts: false, _ => WideNumber.One),
        new($"The immortal link's factors are missing. {Factor}", Inserts: true, tree => tree.NoBirths),
        new($"The immortal link is missing on the inner branches. {Factor}", Inserts: true, OnInnerBranches),
        new(
            "The immortal link's factor at the root is missing. The root's sequence ends with the factor 1 − λ/μ.",
            Inserts: true,
            tree => tree.OneMinusGamma
        ),
        new(
            $"The immortal link's factors are missing. {Factor} The root has the factor 1 − λ/μ.",
            Inserts: true,
            tree => tree.NoBirths * tree.OneMinusGamma
        ),
    ];

    public double LogLikelihood(Family family)
    {
        var sum = Inserts
            ? TreeSum.LogLikelihood(family, default)
            : Table.LogTotal(family, new RootAlone(family), default);
        return sum - Omitted(family.Tree).Log();
    }

    private static WideNumber OnInnerBranches(EvolvingTree tree) =>
        Enumerable
            .Range(0, tree.InnerCount)
            .Aggregate(WideNumber.One, (product, node) => product * tree.Edge(node).NoBirth);

    /// <summary>The chain, started with no node open but the root.</summary>
    private sealed class RootAlone(Family family) : ICellRule<ScaledDouble>
    {
        private readonly ChainRule<ScaledDouble> chain = new(family);

        public int Width => chain.Width;

        public double TermsPerCell => chain.TermsPerCell;

        public void Fill(long cell, ReadOnlySpan<Step> steps, PlanePair<ScaledDouble> planes) =>
            chain.Fill(cell, steps, planes);

        public ScaledDouble Total(ReadOnlySpan<ScaledDouble> lastCell)
        {
            var rootAlone = new OpenNodes(ChainStates.End, new(EvolvingTree.Root, HasLink: true));
            return chain.StartWeight * lastCell[chain.States.Stacks.IndexOf(rootAlone)];
        }
    }
}
