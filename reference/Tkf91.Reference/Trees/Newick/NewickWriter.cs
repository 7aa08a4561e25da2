using System.Globalization;
using System.Text;

namespace Tkf91.Reference.Trees.Newick;

/// <summary>Writes a tree so that any Newick reader gets the same names and lengths back.</summary>
internal static class NewickWriter
{
    public static string Write(IReadOnlyList<TreeNode> nodes)
    {
        var text = new StringBuilder();
        for (var node = 0; node < nodes.Count; node++)
        {
            if (nodes[node].Name is not { } name)
            {
                text.Append('(');
                continue;
            }

            text.Append(Label(name)).Append(Length(nodes[node]));
            var isLast = node == nodes.Count - 1;
            var staysOpen = isLast ? -1 : nodes[node + 1].Parent;
            for (var group = nodes[node].Parent; group != staysOpen; group = nodes[group].Parent)
                text.Append(')').Append(Length(nodes[group]));
            text.Append(isLast ? ';' : ',');
        }

        return text.ToString();
    }

    private static string Length(TreeNode node) =>
        node.Parent < 0 ? "" : ":" + node.Length.ToString("R", CultureInfo.InvariantCulture).ToLowerInvariant();

    private static string Label(string name) =>
        name.All(character => char.IsLetterOrDigit(character) || character is '_' or '.' or '-' or '|' or '/')
            ? name
            : $"'{name.Replace("'", "''")}'";
}
