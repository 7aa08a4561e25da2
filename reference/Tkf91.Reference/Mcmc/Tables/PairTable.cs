using Tkf91.Reference.Mcmc.Histories;

namespace Tkf91.Reference.Mcmc.Tables;

/// <summary>Sums over all paths of one branch between two runs of links, and draws one as often as it weighs.</summary>
internal sealed class PairTable(Odds pi)
{
    private Cell[] cells = [];

    /// <summary>How many cells it has filled so far.</summary>
    public long Work { get; private set; }

    /// <summary>Gives the weight of all paths, or 0 if the table is beyond the <see cref="TableLimits"/>.</summary>
    public double Fill(in PairStretch stretch)
    {
        var parent = stretch.Parent;
        var node = stretch.Node;
        var width = node.Length + 1;
        if ((parent.Length + 1L) * width > TableLimits.Cells)
            return 0;

        var count = (parent.Length + 1) * width;
        TableLimits.MakeRoom(ref cells, count);
        Work += count;

        var (_, deletion, insertion, afterDeletion) = stretch.Branch;
        var row = cells.AsSpan(count - width, width);
        row[^1] = stretch.PrecedesInsertion ? new(0, 1) : new(1, 0);
        for (var j = node.Length - 1; j >= 0; j--)
            row[j] = new(0, insertion * row[j + 1].From(1));

        for (var i = parent.Length - 1; i >= 0; i--)
        {
            var next = row;
            row = cells.AsSpan(i * width, width);
            var matching = MatchWeights(stretch.Branch, parent[i]);
            var cell = row[^1] = new(deletion * next[^1].From(afterDeletion), 0);
            for (var j = node.Length - 1; j >= 0; j--)
            {
                var onward = matching.Dot(node[j]) * next[j + 1].From(1) + deletion * next[j].From(afterDeletion);
                cell = row[j] = new(onward, insertion * cell.From(1));
            }
        }

        var total = cells[0].From(stretch.FirstInsertion);
        return TableLimits.IsTrusted(total) ? total : 0;
    }

    /// <summary>Appends a path through the stretch that was filled last.</summary>
    public void Draw(in PairStretch stretch, Random random, List<Links> path)
    {
        var width = stretch.Node.Length + 1;
        var factor = stretch.FirstInsertion;
        var (i, j) = (0, 0);
        while (i < stretch.Parent.Length || j < stretch.Node.Length)
        {
            var cell = cells[i * width + j];
            var inserting = factor * cell.Inserting;
            var rest = random.NextDouble() * (cell.Onward + inserting);

            Links column;
            if (rest < inserting || cell.Onward == 0)
                column = Links.Insertion;
            else if (j < stretch.Node.Length && rest - inserting < Matching(stretch, i, j))
                column = Links.Match;
            else
                column = Links.Deletion;

            path.Add(column);
            i += column.HasAny(Links.Parent) ? 1 : 0;
            j += column.HasAny(Links.Node) ? 1 : 0;
            factor = column == Links.Deletion ? stretch.Branch.AfterDeletion : 1;
        }
    }

    private double Matching(in PairStretch stretch, int i, int j)
    {
        var diagonal = cells[(i + 1) * (stretch.Node.Length + 1) + j + 1];
        return MatchWeights(stretch.Branch, stretch.Parent[i]).Dot(stretch.Node[j]) * diagonal.From(1);
    }

    private Odds MatchWeights(Branch branch, in Odds parent) => branch.Carry(parent) * pi * branch.Match;

    /// <summary>
    /// The weight of all that is left, by whether it starts with a link of the parent or an insertion.
    /// </summary>
    private readonly record struct Cell(double Onward, double Inserting)
    {
        public double From(double insertionFactor) => Onward + insertionFactor * Inserting;
    }
}

/// <summary>The links that a <see cref="PairTable"/> aligns, and what lies beyond their two borders.</summary>
internal readonly ref struct PairStretch(Branch branch, ReadOnlySpan<Odds> parent, ReadOnlySpan<Odds> node)
{
    public Branch Branch { get; } = branch;

    public ReadOnlySpan<Odds> Parent { get; } = parent;

    public ReadOnlySpan<Odds> Node { get; } = node;

    /// <summary>The factor for an insertion as the first column: κ after a deletion, and 0 to forbid it.</summary>
    public double FirstInsertion { get; init; } = 1;

    public bool PrecedesInsertion { get; init; }
}
