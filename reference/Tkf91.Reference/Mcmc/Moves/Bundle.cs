using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>
/// Makes all but one of a node's many children look like a single child, so that a move written for two serves any
/// tree. That child has a link for each link of the node that leaves anything in the bundle. Those must stay matched,
/// and only the node's other links can come and go.
/// </summary>
internal sealed class Bundle(History history)
{
    private readonly List<int> members = [];
    private readonly List<bool> isFruitful = [];
    private readonly List<Odds> atNode = [];
    private readonly List<Links> respread = [];

    public List<Links> Path { get; } = [];

    /// <summary>For each link of the single child.</summary>
    public List<Odds> Odds { get; } = [];

    /// <summary>A link that is not matched dies childless on every branch of the bundle.</summary>
    public static Branch BranchOf(SamplingTree tree, int node, int except)
    {
        var members = tree[node].Children.Where(child => child != except);
        var deletion = members.Aggregate(1.0, (product, child) => product * tree[child].Branch.Deletion);
        return new(Match: 1, deletion, Insertion: 0, AfterDeletion: 0);
    }

    public void Gather(int node, int except)
    {
        members.SetTo(history.Tree[node].Children.AsSpan());
        members.Remove(except);
        isFruitful.SetTo(history.LinkCount(node), false);
        atNode.SetTo(isFruitful.Count, Histories.Odds.Even);
        foreach (var member in members)
        {
            history.PassUp(member, atNode);
            MarkFruitful(history.Path(member).AsSpan());
        }

        Path.Clear();
        Odds.Clear();
        for (var link = 0; link < atNode.Count; link++)
        {
            Path.Add(isFruitful[link] ? Links.Match : Links.Deletion);
            if (isFruitful[link])
                Odds.Add(atNode[link]);
        }
    }

    /// <summary>Gives the members the deletions that <see cref="Path"/> has now.</summary>
    public void Spread()
    {
        foreach (var member in members)
        {
            ReadOnlySpan<Links> left = history.Path(member).AsSpan();
            respread.Clear();
            TakeLinks(ref left, count: 0);
            var link = 0;
            foreach (var column in Path)
            {
                if (column == Links.Deletion)
                {
                    respread.Add(column);
                    continue;
                }

                var barren = isFruitful.AsSpan()[link..].IndexOf(true);
                left = left[barren..];
                link += barren + 1;
                TakeLinks(ref left, count: 1);
            }

            history.Path(member).SetTo(respread.AsSpan());
        }
    }

    private void TakeLinks(ref ReadOnlySpan<Links> path, int count)
    {
        var taken = path.Through(count, Links.Parent);
        respread.AddRange(taken);
        path = path[taken.Length..];
    }

    private void MarkFruitful(ReadOnlySpan<Links> path)
    {
        // Insertions before the first link are the immortal link's.
        var link = -1;
        foreach (var column in path)
        {
            link += column.HasAny(Links.Parent) ? 1 : 0;
            if (link >= 0 && column.HasAny(Links.Node))
                isFruitful[link] = true;
        }
    }
}
