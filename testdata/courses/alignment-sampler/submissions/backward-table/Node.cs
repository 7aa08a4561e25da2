using System.Globalization;

namespace Sampler;

public sealed class Node
{
    public string Name { get; private set; } = "";

    public double Length { get; private set; }

    public Node? Parent { get; private init; }

    public List<Node> Children { get; } = [];

    /// <summary>Inner nodes first, parents before children, and then the leaves.</summary>
    public static Node[] AllIn(string newick)
    {
        List<Node> nodes = [new()];
        var current = nodes[0];
        var label = "";
        foreach (var symbol in newick)
        {
            if (!"(),;".Contains(symbol))
            {
                label += symbol;
                continue;
            }

            if (label.Split(':') is [var name, var length])
                (current.Name, current.Length) = (name, double.Parse(length, CultureInfo.InvariantCulture));
            label = "";
            if (symbol is ',' or ')')
                current = current.Parent!;
            if (symbol is '(' or ',')
            {
                current.Children.Add(new() { Parent = current });
                current = current.Children[^1];
                nodes.Add(current);
            }
        }

        return [.. nodes.OrderBy(node => node.Children.Count == 0)];
    }
}
