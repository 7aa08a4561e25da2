using System.Globalization;
using Tkf91.Reference;
using Tkf91.Workbench.Fitting;

namespace Tkf91.Workbench.Analysis;

/// <summary>Findings in words, the same in the terminal and on the page.</summary>
internal static class Wording
{
    public const string DigitsLegend = "the probability of each column in tenths, rounded; * is 0.95 or more";

    public const string OfUnsettledBand =
        "The band reached a limit before the likelihood settled, so the result may be well off.";

    /// <summary>What a reader must know before trusting the figures.</summary>
    public static IEnumerable<string> Cautions(TreeFindings findings)
    {
        if (findings.Band is { IsSettled: false })
            yield return OfUnsettledBand;
        if (findings.Fit is not { } fit)
            yield break;

        if (!fit.HasConverged)
            yield return "The fit did not converge, so these may not be the best values; more letters would help.";
        if (fit.Estimates.Any(estimate => estimate is { Kind: Fitted.Mu, Standing: Standing.AtZero }))
        {
            var (lambda, mu, _, _) = fit.Model.Process;
            yield return $"The data show no insertion or deletion. "
                + $"The likelihood is for rates near 0 with λ/μ = {Figure(lambda / mu, 6)}.";
        }

        if (fit.JoinsBranches)
        {
            yield return "The data cannot tell where the root lies. Branches in a row are fitted as one, "
                + "and share its length as they did in the given tree.";
        }
    }

    public static string OfBand(Band band)
    {
        var change = band.LastChange switch
        {
            0 => "widening it changes nothing",
            double.PositiveInfinity => "no other width could be compared",
            _ => string.Create(
                CultureInfo.InvariantCulture,
                $"widening moved the log likelihood by {band.LastChange:0.#e0}"
            ),
        };
        return $"approximate, from a band of width {band.Width}; {change}";
    }

    /// <summary>A row for each estimate: its name, its value, and its standard error or why it has none.</summary>
    public static IEnumerable<string[]> OfEstimates(Fit fit) =>
        fit.Estimates.Select(estimate => new[] { NameOf(estimate), Figure(estimate.Value, 6), ErrorOf(estimate) });

    /// <summary>With lengths that a person can read.</summary>
    public static string OfTree(Phylogeny tree) =>
        tree.WithLengths([
                .. tree.Nodes.Select(node => double.Parse(Figure(node.Length, 6), CultureInfo.InvariantCulture)),
            ])
            .ToString();

    public static char Digit(double probability) =>
        probability >= 0.95 ? '*' : (char)('0' + (int)(10 * probability + 0.5));

    /// <summary>In decimal, however far below the smallest double it lies.</summary>
    public static string Probability(double logarithm)
    {
        if (double.IsNegativeInfinity(logarithm))
            return "0";

        var decimalLogarithm = logarithm / Math.Log(10);
        var exponent = Math.Floor(decimalLogarithm);
        var mantissa = Math.Round(Math.Pow(10, decimalLogarithm - exponent), 5);
        return mantissa < 10 ? $"{mantissa:0.00000}e{exponent}" : $"1.00000e{exponent + 1}";
    }

    public static string Figure(double value, int digits) => value.ToString($"g{digits}", CultureInfo.InvariantCulture);

    private static string NameOf(FittedValue estimate) =>
        estimate.Branch is { } branch ? $"branch to {branch}" : estimate.Name;

    private static string ErrorOf(FittedValue estimate) =>
        estimate.Standing switch
        {
            Standing.Estimated => Figure(estimate.StandardError!.Value, 2),
            Standing.AtZero => "none: the optimum is on the boundary, at 0",
            Standing.NoUpperLimit => "none: the data cannot tell it from any larger value",
            _ => "none: the data cannot tell its value",
        };
}
