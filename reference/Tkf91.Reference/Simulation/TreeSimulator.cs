using Tkf91.Reference.Model;
using Tkf91.Reference.Trees;

namespace Tkf91.Reference.Simulation;

/// <summary>Plays the process down every branch of a tree, and keeps the true alignment.</summary>
internal sealed class TreeSimulator(Process process, Random random, CancellationToken cancellation)
{
    private const double MaxEvents = 1e9;
    private const double MaxLetters = 2e7;
    private const double MaxAlignmentSize = 2e8;

    private readonly ColumnOrder order = new();

    public TreeSimulation Run(Phylogeny tree, int? rootLength)
    {
        var length = rootLength ?? EquilibriumLength();
        CheckSize(tree, length);

        var rootLetters = string.Concat(Enumerable.Range(0, (int)length).Select(_ => process.DrawLetter(random)));
        var links = new List<PlacedLetters> { new(rootLetters, order.OpenRoot(rootLetters.Length)) };
        foreach (var node in tree.Nodes.Skip(1))
        {
            cancellation.ThrowIfCancellationRequested();
            links.Add(Evolve(links[node.Parent], node.Length));
        }

        var leaves = links.Where((_, node) => tree.Nodes[node].Name is not null).ToArray();
        return new(LeafRows.Named(tree.Leaves, leaves.Select(leaf => leaf.Letters)), () =>
            LeafRows.Named(tree.Leaves, Rows(leaves))
        );
    }

    // Geometric: each further letter has the probability λ/μ.
    private double EquilibriumLength() =>
        Math.Floor(Math.Log(1 - random.NextDouble()) / Math.Log(process.Lambda / process.Mu));

    private void CheckSize(Phylogeny tree, double rootLength)
    {
        const string Shorter = "give the root fewer letters (--length)";
        if (!(rootLength is >= 0 && rootLength <= Tkf91Model.MaxLength))
        {
            var size = $"the root would have {Limits.Count(rootLength)} letters";
            throw Limits.TooLarge(size, $"0 to {Limits.Count(Tkf91Model.MaxLength)}", Shorter);
        }

        // A sequence drifts towards the equilibrium's mean length, and gains at most λ letters in a unit of time.
        var time = tree.Nodes.Sum(node => node.Length);
        var mean = process.Lambda / (process.Mu - process.Lambda);
        var length = 1 + Math.Max(rootLength, Math.Min(mean, rootLength + process.Lambda * time));
        var events = length * (process.Lambda + process.Mu) * time;
        if (events > MaxEvents)
        {
            var size = $"this would play some {Limits.Count(events)} births and deaths";
            throw Limits.TooLarge(size, Limits.Count(MaxEvents), "use shorter branches or lower rates");
        }

        if (length * tree.Nodes.Count > MaxLetters)
        {
            var size = $"the nodes would hold some {Limits.Count(length * tree.Nodes.Count)} letters";
            throw Limits.TooLarge(size, Limits.Count(MaxLetters), $"{Shorter}, or use a smaller tree");
        }
    }

    private PlacedLetters Evolve(PlacedLetters parent, double time)
    {
        var (letters, rowOfParent, rowOfChild) = new Simulator(process, time, random).Evolve(parent.Letters);
        var alignment = rowOfParent.Zip(rowOfChild, (above, below) => (above != Dna.Gap, below != Dna.Gap));
        return new(letters, order.Descend(parent.Columns, alignment));
    }

    private IEnumerable<string> Rows(PlacedLetters[] leaves)
    {
        var (width, rows) = order.Align(leaves);
        if ((double)width * leaves.Length > MaxAlignmentSize)
        {
            var size = $"the true alignment has {leaves.Length} rows of {Limits.Count(width)} columns";
            throw Limits.TooLarge(size, $"{Limits.Count(MaxAlignmentSize)} places", "use a smaller tree or root");
        }

        return rows;
    }
}
