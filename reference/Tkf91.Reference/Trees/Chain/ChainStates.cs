namespace Tkf91.Reference.Trees.Chain;

/// <summary>A node that may still give birth, marked # if its latest link is there and − if that link died.</summary>
internal readonly record struct Mark(int Node, bool HasLink);

/// <summary>A new link at a node, and how far down the tree it survives.</summary>
/// <param name="Marks">The node itself and those that the link opens, by number.</param>
/// <param name="Leaves">A bit for each leaf that the link reaches; 0 if it is silent.</param>
internal sealed record Birth(Mark[] Marks, int Leaves);

/// <summary>The open nodes: the one with the highest number, on top of the stack of the rest.</summary>
/// <param name="Rest">The stack that remains when the top closes.</param>
/// <param name="Top">The next node to close or give birth.</param>
internal readonly record struct OpenNodes(int Rest, Mark Top);

/// <summary>One of the paper's states: a birth, and the nodes that were open below it.</summary>
/// <param name="Site">Where the birth took place.</param>
/// <param name="Birth">The new link.</param>
/// <param name="Stack">The nodes that are open afterwards.</param>
internal readonly record struct ChainState(int Site, Birth Birth, int Stack);

/// <summary>
/// The states of Approach 1 of Hein, Jensen and Pedersen (2003). A transition closes open nodes from the highest
/// number down until one gives birth, and closing the root ends the chain. Here it is taken a node at a time, so a
/// cell costs as much as there are states, and not their square.
/// A site is a node about to give birth, with the stack below it. What follows is the same for either of its marks.
/// </summary>
internal sealed class ChainStates
{
    /// <summary>The stack in which no node is open.</summary>
    public const int End = 0;

    private readonly EvolvingTree tree;
    private readonly Dictionary<OpenNodes, int> stackNumbers = [];
    private readonly Dictionary<(int Below, int Node), int> siteNumbers = [];
    private readonly Birth[][] birthsByNode;

    public ChainStates(EvolvingTree tree)
    {
        this.tree = tree;
        CheckCount(PatternCount(EvolvingTree.Root));
        birthsByNode =
        [
            .. Enumerable.Range(0, tree.NodeCount).Select(node => Patterns(node).Select(AsBirth).ToArray()),
        ];

        // The immortal link is a link at the root that survives everywhere.
        Start = Push(End, Enumerable.Range(0, tree.NodeCount).Select(node => new Mark(node, HasLink: true)));
        for (var stack = End + 1; stack < Stacks.Count; stack++)
            SiteOfStack.Add(SiteOf(Stacks[stack]));
    }

    public int Start { get; }

    /// <summary>Each comes after its rest. The entry for <see cref="End"/> means nothing.</summary>
    public List<OpenNodes> Stacks { get; } = [default];

    public List<int> SiteOfStack { get; } = [-1];

    public List<ChainState[]> StatesBySite { get; } = [];

    public int Count { get; private set; }

    public IEnumerable<ChainState> All => StatesBySite.SelectMany(states => states);

    private int SiteOf(OpenNodes stack)
    {
        var (rest, node) = (stack.Rest, stack.Top.Node);
        if (siteNumbers.TryGetValue((rest, node), out var site))
            return site;

        site = StatesBySite.Count;
        siteNumbers[(rest, node)] = site;
        Count += birthsByNode[node].Length;
        CheckCount(Count);
        StatesBySite.Add(
            Array.ConvertAll(birthsByNode[node], birth => new ChainState(site, birth, Push(rest, birth.Marks)))
        );
        return site;
    }

    private int Push(int stack, IEnumerable<Mark> marks)
    {
        foreach (var mark in marks)
        {
            var open = new OpenNodes(stack, mark);
            if (stackNumbers.TryAdd(open, Stacks.Count))
                Stacks.Add(open);
            stack = stackNumbers[open];
        }

        return stack;
    }

    private Birth AsBirth(Mark[] marks)
    {
        var reached = marks.Where(mark => mark.HasLink && tree.IsLeaf(mark.Node));
        return new([.. marks.OrderBy(mark => mark.Node)], reached.Sum(mark => 1 << tree.LeafOf(mark.Node)));
    }

    // A link at this node either descends to each child, or dies on the way and goes no further.
    private List<Mark[]> Patterns(int node)
    {
        List<Mark[]> patterns =
        [
            [new(node, HasLink: true)],
        ];
        foreach (var child in tree.Children(node))
        {
            List<Mark[]> fates = [.. Patterns(child), [new(child, HasLink: false)]];
            patterns = [.. patterns.SelectMany(_ => fates, (marks, fate) => (Mark[])[.. marks, .. fate])];
        }

        return patterns;
    }

    private double PatternCount(int node) =>
        tree.Children(node).Aggregate(1.0, (count, child) => count * (PatternCount(child) + 1));

    private void CheckCount(double count)
    {
        if (count > Limits.ChainStates)
        {
            var size = $"the chain for {tree.LeafCount} leaves has at least {Limits.Count(count)} states";
            throw Limits.TooLarge(size, Limits.Count(Limits.ChainStates), Limits.FewerSequences);
        }
    }
}
