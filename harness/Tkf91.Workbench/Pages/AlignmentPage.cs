using Tkf91.Grader.Common;
using Tkf91.Reference.Model;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Workbench.Pages;

/// <summary>One HTML file with the tree, the fit and the best alignment, shaded by each column's probability.</summary>
internal static class AlignmentPage
{
    private const int BlockWidth = 60;
    private const int LongestName = 24;

    // The least probability of each shade.
    private static readonly double[] Shades = [0.95, 0.8, 0.6, 0.4, 0];

    /// <param name="findings">With the likelihood and the posterior.</param>
    public static string Render(TreeFindings findings)
    {
        var (lambda, mu, pi, rate) = findings.Model.Process;
        var (rows, probabilities) = (findings.Alignment!.Rows, findings.Probabilities!);
        var model = new
        {
            Names = rows.Keys.Select(Label),
            Parameters = $"λ = {Wording.Figure(lambda, 6)}, μ = {Wording.Figure(mu, 6)}, substitution rate {rate}, "
                + $"π = ({string.Join(", ", pi.Select(frequency => Wording.Figure(frequency, 6)))})",
            LogLikelihood = $"{findings.LogLikelihood:0.0000}",
            LogScore = $"{findings.Alignment.LogScore:0.0000}",
            Share = Share(findings.Alignment.LogScore - findings.LogLikelihood!.Value),
            Band = findings.Band is { } band ? Wording.OfBand(band) : null,
            Cautions = Wording.Cautions(findings),
            Estimates = findings.Fit is { } fit ? Wording.OfEstimates(fit) : [],
            Newick = Wording.OfTree(findings.Model.Tree),
            Tree = TreeFigure.Of(findings.Model.Tree, Label),
            Columns = probabilities.Length,
            Doubtful = probabilities.Count(probability => probability < Shades[0]),
            Shades = Shades.Select(
                (least, index) => index == 0 ? $"{least} or more" : $"{least} to {Shades[index - 1]}"
            ),
            Blocks = Blocks([.. rows.Values], probabilities),
            Map = findings.Homologies is { } map ? HeatMapFigure.Of(map) : null,
        };
        return Templates.RenderOwn(typeof(AlignmentPage), "alignment.html", model)!;
    }

    private static string Share(double logarithm) =>
        logarithm > -9
            ? $"{Wording.Figure(100 * Math.Exp(Math.Min(0, logarithm)), 3)}%"
            : Wording.Probability(logarithm);

    private static string Label(string name) => SafeText.Shorten(SafeText.OneLine(name), LongestName);

    private static IEnumerable<object> Blocks(string[] rows, double[] probabilities)
    {
        object Column(int column) =>
            new
            {
                Number = column + 1,
                Letters = string.Join('\n', rows.Select(row => row[column])),
                Digit = $"{Wording.Digit(probabilities[column])}",
                Probability = $"{probabilities[column]:0.000}",
                Shade = Array.FindIndex(Shades, least => probabilities[column] >= least),
            };

        foreach (var block in Enumerable.Range(0, probabilities.Length).Chunk(BlockWidth))
        {
            var end = block[^1] + 1;
            yield return new
            {
                Columns = block.Select(Column),
                Ends = rows.Select(row => end - row.AsSpan(0, end).Count(Dna.Gap)),
            };
        }
    }
}
