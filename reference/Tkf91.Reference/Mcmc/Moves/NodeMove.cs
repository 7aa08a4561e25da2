using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Tables;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>
/// Redraws an ancestor's links together with its three branches, as far as a <see cref="Grouping"/> leaves them free.
/// Each stretch is drawn from its exact conditional, between two columns that stay.
/// </summary>
internal sealed class NodeMove(History history, StarTable table, Random random, bool hasSilentLinks)
{
    private readonly SamplingTree tree = history.Tree;
    private readonly StarWeights?[] weightsByFirstChild = new StarWeights?[history.Tree.Count];
    private readonly Branch?[] bundlesByFirstChild = new Branch?[history.Tree.Count];
    private readonly Bundle bundle = new(history);
    private readonly List<Bead> outer = [];
    private readonly List<Bead> middle = [];
    private readonly List<Bead> inner = [];
    private List<Links> path = [];
    private List<Links> drawn = [];

    private int node;
    private int first;

    /// <summary>Null where the second child is the bundle of all others.</summary>
    private int? second;

    private List<Links> SecondPath => second is { } child ? history.Path(child) : bundle.Path;

    private List<Odds> SecondOdds => second is { } child ? history.Below(child) : bundle.Odds;

    private Branch SecondBranch =>
        second is { } child ? tree[child].Branch : bundlesByFirstChild[first] ??= Bundle.BranchOf(tree, node, first);

    /// <summary>Takes up an ancestor. It needs the odds above it, and those below its children.</summary>
    public void Open(int ancestor)
    {
        var children = tree[ancestor].Children;
        node = ancestor;
        (first, second) = children.Count == 2 ? (children[0], children[1]) : (AnyOf(children), (int?)null);
        if (second is null)
            bundle.Gather(node, except: first);

        weightsByFirstChild[first] ??= new(tree[node].Branch, tree[first].Branch, SecondBranch, hasSilentLinks);
        StarPath.Merge(history.Path(node).AsSpan(), history.Path(first).AsSpan(), SecondPath.AsSpan(), path);
    }

    public void Apply(Grouping grouping, Dose dose, MoveCount count)
    {
        ReadOnlySpan<Links> left = path.AsSpan();
        var passed = new Reach();
        var counted = grouping.Choose(random);
        var widths = new Widths(dose.Width, random);

        drawn.Clear();
        for (var beads = widths.First(); ; beads = widths.Next())
        {
            var old = left.Through(beads, counted);
            var own = Reach.Of(old);
            left = left[old.Length..];
            if (own.IsEven && random.NextDouble() >= dose.EvenShare)
                drawn.AddRange(old);
            else
                Redraw(Stretch(grouping, old, passed, left), old, count);
            if (left.IsEmpty)
                break;

            drawn.Add(left[0]);
            passed += own + Reach.Of(left[..1]);
            left = left[1..];
        }

        (path, drawn) = (drawn, path);
    }

    /// <summary>Writes the three branches back. The odds below the ancestor are then out of date.</summary>
    public void Close()
    {
        StarPath.Project(path.AsSpan(), Links.Parent, Links.Node, history.Path(node));
        StarPath.Project(path.AsSpan(), Links.Node, Links.First, history.Path(first));
        StarPath.Project(path.AsSpan(), Links.Node, Links.Second, SecondPath);
        if (second is null)
            bundle.Spread();
    }

    private static StarState StateAfter(ReadOnlySpan<Links> columns)
    {
        // The immortal link survives everywhere, and only the first child's insertions look further back.
        var state = StarState.BothKept;
        if (columns.LastIndexOfAnyExcept(Links.First) is >= 0 and var last)
            state = StarWeights.After(state, columns[last]);
        return columns is [.., Links.First] ? StarWeights.After(state, Links.First) : state;
    }

    private int AnyOf(List<int> children) => children[random.Next(children.Count)];

    private StarStretch Stretch(Grouping grouping, ReadOnlySpan<Links> old, Reach passed, ReadOnlySpan<Links> following)
    {
        var weights = weightsByFirstChild[first]!;
        return new(weights)
        {
            Outer = Thread(grouping.Outer, old, passed, outer),
            Middle = Thread(grouping.Middle, old, passed, middle),
            Inner = Thread(grouping.Inner, old, passed, inner),
            Start = StateAfter(drawn.AsSpan()),
            End = weights.Before(following),
        };
    }

    /// <summary>Makes a bead of each column in which any neighbour of a group has a link.</summary>
    private ReadOnlySpan<Bead> Thread(Links group, ReadOnlySpan<Links> columns, Reach passed, List<Bead> beads)
    {
        beads.Clear();
        if (group == Links.None)
            return [];

        var (parentBranch, firstBranch, secondBranch) = (tree[node].Branch, tree[first].Branch, SecondBranch);
        var parentOdds = history.Above(node);
        var firstOdds = history.Below(first).AsSpan();
        var secondOdds = SecondOdds.AsSpan();
        var (inParent, inFirst, inSecond) = passed;
        foreach (var column in columns)
        {
            var links = column & group;
            if (links == Links.None)
                continue;

            var odds = Odds.Even;
            if (links.HasAny(Links.Parent))
                odds = parentBranch.Carry(parentOdds[inParent++]);
            if (links.HasAny(Links.First))
                odds *= firstBranch.Carry(firstOdds[inFirst++]);
            if (links.HasAny(Links.Second))
                odds *= secondBranch.Carry(secondOdds[inSecond++]);
            beads.Add(new(links, odds * (1 / odds.Dot(tree.Pi))));
        }

        return beads.AsSpan();
    }

    private void Redraw(in StarStretch stretch, ReadOnlySpan<Links> old, MoveCount count)
    {
        var start = drawn.Count;
        var isFilled = table.Fill(stretch) > 0;
        if (isFilled)
            table.Draw(stretch, random, drawn);
        else
            drawn.AddRange(old);

        count.Add(isFilled, differs: !old.SequenceEqual(drawn.AsSpan()[start..]));
    }

    /// <summary>The links that each neighbour has in some columns.</summary>
    private readonly record struct Reach(int Parent, int First, int Second)
    {
        public bool IsEven => Parent == First && First == Second;

        public static Reach operator +(Reach x, Reach y) =>
            new(x.Parent + y.Parent, x.First + y.First, x.Second + y.Second);

        public static Reach Of(ReadOnlySpan<Links> columns) =>
            new(columns.CountOf(Links.Parent), columns.CountOf(Links.First), columns.CountOf(Links.Second));
    }
}
