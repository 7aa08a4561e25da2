using System.Globalization;
using System.Text.RegularExpressions;

namespace Chain;

/// <summary>The nodes as the paper numbers them: inner nodes first, parents before children, and then the leaves.</summary>
public sealed class Tree
{
    public Tree(string newick)
    {
        var nodes = new List<Node>();
        Node? open = null,
            last = null;
        foreach (Match token in Regex.Matches(newick, @"[()]|:[^,();]+|[^,():;]+"))
        {
            if (token.Value == ")")
                (last, open) = (open, open!.Parent);
            else if (token.Value[0] == ':')
                last!.Length = double.Parse(token.Value[1..], CultureInfo.InvariantCulture);
            else
                nodes.Add(last = new Node(open, token.Value == "(" ? null : token.Value));

            if (token.Value == "(")
                open = last;
        }

        Nodes = [.. nodes.OrderBy(node => node.Name is not null)];
        Parents = [.. Nodes.Select(node => Array.IndexOf(Nodes, node.Parent))];
        InnerCount = nodes.Count(node => node.Name is null);
    }

    public Node[] Nodes { get; }

    public int[] Parents { get; }

    public int InnerCount { get; }

    public sealed class Node(Node? parent, string? name)
    {
        public Node? Parent => parent;

        public string? Name => name;

        public double Length { get; set; }
    }
}
