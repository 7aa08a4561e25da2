using System.Globalization;
using System.Text;
using Tkf91.Reference;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Workbench.Pages;

/// <summary>A tree drawn from left to right, with its branches to scale.</summary>
/// <param name="Lines">An SVG path.</param>
/// <param name="Scale">The length that the scale bar stands for, which is <paramref name="ScaleWidth"/> wide.</param>
internal sealed record TreeFigure(
    int Height,
    string Lines,
    IReadOnlyList<TreeFigure.Tip> Tips,
    string Scale,
    double ScaleWidth
)
{
    private const double Width = 260;
    private const int RowHeight = 24;

    public static TreeFigure Of(Phylogeny tree, Func<string, string> label)
    {
        var nodes = tree.Nodes;
        var depths = new double[nodes.Count];
        for (var node = 1; node < nodes.Count; node++)
            depths[node] = Math.Min(depths[nodes[node].Parent] + nodes[node].Length, double.MaxValue);

        var deepest = depths.Max() > 0 ? depths.Max() : 1;
        double X(int node) => Math.Round(depths[node] / deepest * Width, 1);
        var y = Heights(tree);
        var lines = new StringBuilder();
        for (var node = 1; node < nodes.Count; node++)
        {
            var parent = nodes[node].Parent;
            lines.Append(CultureInfo.InvariantCulture, $"M{X(parent)} {y[parent]}V{y[node]}H{X(node)}");
        }

        var leaves = Enumerable.Range(0, nodes.Count).Where(node => nodes[node].Name is not null);
        var scale = Math.Pow(10, Math.Floor(Math.Log10(deepest)));
        return new(
            RowHeight * tree.Leaves.Count,
            lines.ToString(),
            [.. leaves.Select(node => new Tip(X(node), y[node], label(nodes[node].Name!)))],
            Wording.Figure(scale, 1),
            Math.Round(scale / deepest * Width, 1)
        );
    }

    // Each leaf has a row, and an inner node lies midway between its outer children.
    private static double[] Heights(Phylogeny tree)
    {
        var heights = new double[tree.Nodes.Count];
        var spans = new (double Top, double Bottom)?[heights.Length];
        var row = tree.Leaves.Count;
        for (var node = heights.Length - 1; node >= 0; node--)
        {
            heights[node] = spans[node] is var (top, bottom) ? (top + bottom) / 2 : RowHeight * (--row + 0.5);
            var parent = tree.Nodes[node].Parent;
            if (parent >= 0)
                spans[parent] = (heights[node], spans[parent]?.Bottom ?? heights[node]);
        }

        return heights;
    }

    internal sealed record Tip(double X, double Y, string Name);
}
