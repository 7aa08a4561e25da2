using Tkf91.Reference.Model;
using Tkf91.Reference.Numerics;

namespace Tkf91.Reference.Trees.OneState;

/// <summary>
/// The one-state recursion of Lunter, Song, Miklós and Hein (2003):
///   L(0) = Empty,    L(K) = Σ_v ByColumn[the letters of v]·L(K − v),
/// where v is a set of leaves that is not empty. Two births on separate branches can come in either order, and a
/// negative weight for taking both at once removes the double count. So it can only sum.
/// </summary>
internal sealed record ColumnWeights(WideNumber Empty, WideNumber[] ByColumn)
{
    /// <summary>Every difference is taken in <see cref="WideNumber"/>, so the weights keep a double's digits.</summary>
    public static ColumnWeights Of(Family family)
    {
        var tree = family.Tree;
        var weights = new WideNumber[family.ColumnCount];
        foreach (var (column, d, g) in Subtree(family, EvolvingTree.Root))
            weights[column] = d - tree.Gamma * Average(tree, g);

        // The column of gaps stands for all silent links, which may be any number.
        var repeats = WideNumber.One / weights[0];
        for (var column = 0; column < weights.Length; column++)
            weights[column] *= -repeats;
        return new(tree.OneMinusGamma * tree.NoBirths * repeats, weights);
    }

    /// <summary>Every column's weight times a factor.</summary>
    public ColumnWeights Times(WideNumber factor) =>
        this with
        {
            ByColumn = Array.ConvertAll(ByColumn, weight => weight * factor),
        };

    // One part for each column of the leaves below a node. At a leaf, d = [gap] and g(x) = [the letter is x].
    // Above, d and g are the products of what the children's edges give.
    private static IEnumerable<Part> Subtree(Family family, int node)
    {
        var tree = family.Tree;
        var (zero, one) = (WideNumber.Zero, WideNumber.One);
        if (tree.IsLeaf(node))
        {
            return family
                .Alphabet(tree.LeafOf(node))
                .Select(entry => new Part(entry.Code, zero, ByLetter(x => x == entry.Letter ? one : zero)))
                .Prepend(new(0, one, ByLetter(_ => zero)));
        }

        IEnumerable<Part> parts = [new(0, one, ByLetter(_ => one))];
        foreach (var child in tree.Children(node))
        {
            var branch = Subtree(family, child).Select(part => UpTheEdge(tree, child, part)).ToArray();
            parts = parts.SelectMany(
                _ => branch,
                (x, y) => new Part(x.Column + y.Column, x.D * y.D, ByLetter(letter => x.G[letter] * y.G[letter]))
            );
        }

        return parts;
    }

    //   f = Σ π_y·g(y)      a = d − B·f      g′(x) = E·a + N·f + H·Σ P(x→y)·g(y)
    private static Part UpTheEdge(EvolvingTree tree, int child, Part part)
    {
        var edge = tree.Edge(child);
        var f = Average(tree, part.G);
        var a = part.D - edge.Birth * f;
        var forAnyLetter = edge.Extinction * a + (edge.Replacement + edge.Survival * edge.Redrawn) * f;
        var kept = edge.Survival * edge.Kept;
        return new(part.Column, a, ByLetter(x => forAnyLetter + kept * part.G[x]));
    }

    private static WideNumber[] ByLetter(Func<int, WideNumber> value) => [value(0), value(1), value(2), value(3)];

    private static WideNumber Average(EvolvingTree tree, WideNumber[] g)
    {
        var sum = WideNumber.Zero;
        for (var letter = 0; letter < Dna.Letters.Length; letter++)
            sum += tree.Pi[letter] * g[letter];
        return sum;
    }

    private readonly record struct Part(int Column, WideNumber D, WideNumber[] G);
}
