using System.Globalization;
using System.Text;

namespace Tkf91.Workbench.Sampling;

/// <summary>
/// The samples' figures as the program Tracer reads them: comments, a header, and then lines whose first number rises in
/// equal steps. It takes one chain, so ours follow one another.
/// </summary>
internal sealed class TraceFile
{
    private const int FormatVersion = 1;

    private readonly List<(int Chain, int Sample, double[] Figures)> lines = [];

    public void Add(Sample sample) => lines.Add((sample.Chain, lines.Count + 1, sample.Draw.Figures));

    public string Text(SamplingRun run)
    {
        var text = new StringBuilder();
        text.Append(CultureInfo.InvariantCulture, $"# tkf91 trace, format {FormatVersion}\n");
        text.Append("# The burn-in is left out already, and the chains follow one another.\n");
        text.AppendJoin('\t', ["state", .. Draw.Names, "chain", "sample"]).Append('\n');
        foreach (var (index, line) in lines.OrderBy(line => line.Chain).Index())
        {
            text.Append(index * run.Thin).Append('\t');
            text.AppendJoin('\t', line.Figures).Append('\t');
            text.Append(line.Chain).Append('\t').Append(line.Sample).Append('\n');
        }

        return text.ToString();
    }
}
