using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.Inner;

/// <summary>A birth at an inner node, with the mark of every inner node afterwards.</summary>
/// <param name="Born">The node. Those with higher numbers are open only if the new link opened them.</param>
/// <param name="Marks">By node: # if it has a link, − if its link died, and a blank if it is closed.</param>
internal sealed record InnerState(int Born, string Marks)
{
    public const char Alive = '#';
    public const char Dead = '-';
    public const char Closed = ' ';

    public bool HasNewLinkAt(int node) => node >= Born && Marks[node] == Alive;
}

/// <summary>
/// The Markov chain of Approach 2 of Hein, Jensen and Pedersen (2003), which knows the inner nodes only. On each edge
/// a link weighs H if it survives, E if it leaves nothing, and N if it leaves others; each further birth weighs B.
/// </summary>
internal sealed class InnerChain
{
    private readonly EvolvingTree tree;
    private readonly Dictionary<InnerState, int> numbers = [];

    public InnerChain(EvolvingTree tree)
    {
        this.tree = tree;
        Number(new(EvolvingTree.Root, new string(InnerState.Alive, tree.InnerCount)));
        for (var state = 0; state < States.Count; state++)
            AddTransitionsFrom(States[state]);
    }

    /// <summary>The first is also the immortal link's: a link at the root that survives everywhere.</summary>
    public List<InnerState> States { get; } = [];

    /// <summary>By state, the weights of the states that can follow it.</summary>
    public List<Dictionary<int, WideNumber>> Transitions { get; } = [];

    /// <summary>By state, the weight of closing every node.</summary>
    public List<WideNumber> Ends { get; } = [];

    private void AddTransitionsFrom(InnerState state)
    {
        var transitions = new Dictionary<int, WideNumber>();
        var closings = WideNumber.One;
        for (var node = tree.InnerCount - 1; node >= 0; node--)
        {
            if (state.Marks[node] == InnerState.Closed)
                continue;

            var edge = tree.Edge(node);
            var (birth, closing) =
                node == EvolvingTree.Root ? (tree.Gamma, tree.OneMinusGamma)
                : state.Marks[node] == InnerState.Alive ? (edge.Birth, WideNumber.One)
                : (edge.Replacement, edge.Extinction);
            foreach (var (marks, survival) in Descents(node, state.Marks[..node] + InnerState.Alive))
                transitions[Number(new(node, marks))] = closings * birth * survival;
            closings *= closing;
        }

        Transitions.Add(transitions);
        Ends.Add(closings);
    }

    // Every way to mark the remaining nodes. A parent is marked before its children.
    private IEnumerable<(string Marks, WideNumber Survival)> Descents(int born, string marks)
    {
        var node = marks.Length;
        if (node == tree.InnerCount)
            return [(marks, WideNumber.One)];
        if (!new InnerState(born, marks).HasNewLinkAt(tree.Parent(node)))
            return Descents(born, marks + InnerState.Closed);

        return Descents(born, marks + InnerState.Alive)
            .Select(descent => (descent.Marks, descent.Survival * tree.Edge(node).Survival))
            .Concat(Descents(born, marks + InnerState.Dead));
    }

    private int Number(InnerState state)
    {
        if (numbers.TryAdd(state, States.Count))
            States.Add(state);
        if (States.Count > Limits.InnerStates)
        {
            var size = $"the chain of {tree.InnerCount} inner nodes has more than {Limits.InnerStates} states";
            throw Limits.TooLarge(size, $"{Limits.InnerStates}", "use the one-state method, or fewer sequences");
        }

        return numbers[state];
    }
}
