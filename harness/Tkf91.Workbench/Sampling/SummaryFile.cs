using System.Text.Json;
using Tkf91.Grader.Common;
using Tkf91.Workbench.Analysis;

namespace Tkf91.Workbench.Sampling;

/// <summary>The two forms of a summary alignment.</summary>
internal static class SummaryFile
{
    private const int FormatVersion = 1;

    /// <summary>As alignment viewers read it. Its line for the support has one digit for each column.</summary>
    public static string Stockholm(SummaryAlignment summary, SamplingRun? run)
    {
        // A blank would end a name, and a line that starts with # or // is no sequence.
        static string Name(string leaf) =>
            (leaf is ['#' or '/', ..] ? "_" : "") + SafeText.ForLog(SafeText.OneLine(leaf)).Replace(' ', '_');

        List<(string Label, string Text)> rows = [.. summary.Rows.Select(row => (Name(row.Key), row.Value))];
        rows.Add(("#=GC PP_cons", string.Concat(summary.Support.Select(Wording.Digit))));
        var width = rows.Max(row => row.Label.Length);
        var isDoubtful = run is { HasConverged: false };
        string[] lines =
        [
            "# STOCKHOLM 1.0",
            $"#=GF CC The summary of {Spelling.Count(summary.Samples, "sample")}.",
            $"#=GF CC PP_cons is {Wording.DigitsLegend}.",
            .. isDoubtful ? (string[])["#=GF CC The chains were not shown to converge."] : [],
            .. rows.Select(row => $"{row.Label.PadRight(width)} {row.Text}"),
            "//",
        ];
        return string.Concat(lines.Select(line => $"{line}\n"));
    }

    /// <param name="run">Null for exact samples.</param>
    public static string Json(SummaryAlignment summary, SamplingRun? run)
    {
        var content = new
        {
            FormatVersion,
            summary.Samples,
            summary.Rows,
            summary.Support,
            Chains = run?.ChainCount,
            run?.BurnIn,
            run?.Thin,
            Converged = run?.HasConverged,
            run?.Deciding?.Statistics,
            run?.Deciding?.Disagreement,
            run?.Moves,
        };
        return JsonSerializer.Serialize(content, JsonStyle.Indented) + "\n";
    }
}
