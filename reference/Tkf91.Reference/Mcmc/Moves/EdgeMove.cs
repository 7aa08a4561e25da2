using Tkf91.Reference.Mcmc.Histories;
using Tkf91.Reference.Mcmc.Tables;

namespace Tkf91.Reference.Mcmc.Moves;

/// <summary>
/// Realigns across one branch, with the links at both its ends as they are (Holmes and Bruno 2001). Each stretch is
/// drawn from its exact conditional, between two columns that stay.
/// </summary>
internal sealed class EdgeMove(History history, PairTable table, Random random)
{
    private readonly List<Links> drawn = [];

    public MoveCount Count { get; } = new("edge");

    /// <summary>For the branch above a node. It needs the odds above and below that node.</summary>
    public void Apply(int node, Dose dose)
    {
        var branch = history.Tree[node].Branch;
        ReadOnlySpan<Links> left = history.Path(node).AsSpan();
        var above = history.Above(node);
        ReadOnlySpan<Odds> below = history.Below(node).AsSpan();
        var counted = random.NextDouble() < 0.5 ? Links.Parent : Links.Node;
        var widths = new Widths(dose.Width, random);

        drawn.Clear();
        for (var links = widths.First(); ; links = widths.Next())
        {
            var old = left.Through(links, counted);
            left = left[old.Length..];
            var stretch = new PairStretch(branch, above[..old.CountOf(Links.Parent)], below[..old.CountOf(Links.Node)])
            {
                FirstInsertion = drawn is [.., Links.Deletion] ? branch.AfterDeletion : 1,
                PrecedesInsertion = left is [Links.Insertion, ..],
            };
            if (stretch.Parent.Length == stretch.Node.Length && random.NextDouble() >= dose.EvenShare)
                drawn.AddRange(old);
            else
                Redraw(stretch, old);
            if (left.IsEmpty)
                break;

            var border = left[..1];
            drawn.AddRange(border);
            left = left[1..];
            above = above[(stretch.Parent.Length + border.CountOf(Links.Parent))..];
            below = below[(stretch.Node.Length + border.CountOf(Links.Node))..];
        }

        history.Path(node).SetTo(drawn.AsSpan());
    }

    private void Redraw(in PairStretch stretch, ReadOnlySpan<Links> old)
    {
        var start = drawn.Count;
        var isFilled = table.Fill(stretch) > 0;
        if (isFilled)
            table.Draw(stretch, random, drawn);
        else
            drawn.AddRange(old);

        Count.Add(isFilled, differs: !old.SequenceEqual(drawn.AsSpan()[start..]));
    }
}
