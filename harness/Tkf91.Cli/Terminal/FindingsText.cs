using Tkf91.Grader.Common;
using Tkf91.Grader.Records;
using Tkf91.Reference;
using Tkf91.Workbench.Analysis;
using Tkf91.Workbench.Fitting;

namespace Tkf91.Cli.Terminal;

/// <summary>What was found for sequences on a tree, for people and for programs.</summary>
internal static class FindingsText
{
    /// <param name="names">Of a pair that was given without a tree.</param>
    public static string Render(TreeFindings findings, OutputFormat format, (string A, string B)? names = null) =>
        format switch
        {
            OutputFormat.Json => $"{Json(findings, names)}\n",
            OutputFormat.Fasta => Fasta(findings.Alignment!, findings.Band),
            _ => SafeText.ForLog(string.Join('\n', Paragraphs(findings, names))),
        };

    private static string Fasta(TreeAlignment alignment, Band? band) =>
        AlignmentText.Fasta(alignment.Rows, $"logScore={alignment.LogScore}{(band is null ? "" : " approximate")}");

    private static IEnumerable<string> Paragraphs(TreeFindings findings, (string A, string B)? names)
    {
        yield return $"{TextTable.Format(Facts(findings, names))}\n";
        if (findings.Fit is { } fit)
            yield return $"{TextTable.Format([ ["fitted", "estimate", "standard error"], .. Wording.OfEstimates(fit) ])}\n";
        foreach (var caution in Wording.Cautions(findings))
            yield return $"{caution}\n";
        if (findings.Alignment is not { } alignment || alignment.Rows.Values.First().Length == 0)
            yield break;

        var rows = AlignmentText.RowsOf(alignment.Rows).ToList();
        if (findings.Probabilities is { } probabilities)
            rows.Add(new("posterior", string.Concat(probabilities.Select(Wording.Digit)), IsSequence: false));
        yield return AlignmentText.Blocks(rows).TrimStart('\n');
    }

    private static IEnumerable<string[]> Facts(TreeFindings findings, (string A, string B)? names)
    {
        var about = findings.Band is null ? "" : "about ";
        if (names is var (nameA, nameB))
        {
            yield return ["name A", nameA];
            yield return ["name B", nameB];
        }

        if (findings.LogLikelihood is { } logLikelihood)
        {
            yield return
            [
                "log likelihood",
                findings.Band is null ? $"{logLikelihood}" : $"{about}{logLikelihood:0.0000}",
            ];
            yield return ["likelihood", about + Wording.Probability(logLikelihood)];
        }

        if (findings.Band is { } band)
            yield return ["band", Wording.OfBand(band)];
        if (findings.Fit is { } fit && fit.Estimates.Any(estimate => estimate.Branch is not null))
            yield return ["fitted tree", Wording.OfTree(findings.Model.Tree)];
        if (findings.Alignment is { } alignment)
        {
            yield return ["log score", $"{alignment.LogScore}"];
            yield return ["columns", $"{alignment.Rows.Values.First().Length}"];
        }

        if (findings.Probabilities is not null)
            yield return ["posterior", Wording.DigitsLegend];
    }

    private static Values Json(TreeFindings findings, (string A, string B)? names)
    {
        var sum = new Values
        {
            ["nameA"] = names?.A,
            ["nameB"] = names?.B,
            ["logLikelihood"] = findings.LogLikelihood,
            ["approximate"] = findings.Band is null ? null : true,
            ["band"] = findings.Band is { } band ? Json(band) : null,
        };
        var alignment = new Values
        {
            ["logScore"] = findings.Alignment?.LogScore,
            ["rows"] = findings.Alignment is null ? null : Values.Of(findings.Alignment.Rows),
            ["posterior"] = findings.Probabilities,
        };
        return sum.With(findings.Fit is { } fit ? Json(fit) : new()).With(alignment);
    }

    private static Values Json(Band band) =>
        new()
        {
            ["width"] = band.Width,
            ["lastChange"] = band.LastChange,
            ["settled"] = band.IsSettled,
        };

    private static Values Json(Fit fit)
    {
        static Values Details(FittedValue estimate) =>
            new()
            {
                ["parameter"] = estimate.Name,
                ["branch"] = estimate.Branch,
                ["estimate"] = estimate.Value,
                ["standardError"] = estimate.StandardError,
                ["status"] = Spelling.Kebab(estimate.Standing),
            };

        var plain = fit
            .Estimates.Where(estimate => estimate.Branch is null)
            .Select(estimate => (estimate.Name, (object?)estimate.Value));
        var rest = new Values
        {
            ["tree"] = fit.Model.Tree.ToString(),
            ["converged"] = fit.HasConverged,
            ["fitted"] = fit.Estimates.Select(Details).ToArray(),
        };
        return new Values(plain).With(rest);
    }
}
